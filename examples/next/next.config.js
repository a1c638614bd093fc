// BASE_PATH=/docs builds the same site under a base path, with trailing slashes.
const basePath = process.env.BASE_PATH ?? '';

export default {
  basePath,
  trailingSlash: !!basePath,
  distDir: basePath ? '.next/based' : '.next/plain',
  turbopack: { root: import.meta.dirname },
};
