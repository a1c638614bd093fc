export default {
  ...(process.env.MODE === 'cache' && { cacheComponents: true }),
  redirects: () => [{ source: '/configured', destination: '/b', permanent: false }],
};
