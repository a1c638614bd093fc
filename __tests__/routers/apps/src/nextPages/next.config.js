export default {
  experimental: { externalDir: true },
  i18n: { locales: ['en', 'fr'], defaultLocale: 'en', localeDetection: false },
};
