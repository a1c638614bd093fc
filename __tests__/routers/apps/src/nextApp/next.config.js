export default {
  experimental: { externalDir: true },
  ...(process.env.MODE === 'cache' && { cacheComponents: true }),
  redirects: () => [{ source: '/configured', destination: '/b', permanent: false }],
};
