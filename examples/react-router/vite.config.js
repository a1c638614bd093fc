// ROUTER is `data`, `browser` (BrowserRouter) or `none`. BASE_PATH=/docs adds a base path.
const { ROUTER = 'data', BASE_PATH = '' } = process.env;

export default {
  base: `${BASE_PATH}/`,
  appType: 'mpa',
  resolve: { alias: { '#setup': `${import.meta.dirname}/src/setups/${ROUTER}.jsx` } },
  build: { outDir: `dist/${ROUTER}${BASE_PATH.replace('/', '-')}` },
};
