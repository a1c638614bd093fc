export default {
  i18n: { locales: ['en', 'fr'], defaultLocale: 'en', localeDetection: false },
  redirects: () => [{ source: '/configured', destination: '/b', permanent: false }],
};
