const compiled = (runtime) => ({
  transform: {
    '\\.tsx?$': [
      '@swc/jest',
      {
        jsc: {
          target: 'es2022',
          parser: { syntax: 'typescript', tsx: true },
          transform: { react: { runtime } },
        },
      },
    ],
  },
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  modulePathIgnorePatterns: [
    '<rootDir>/(examples|bench|dist|\\.cache)/',
    '<rootDir>/__tests__/.*/(node_modules|\\.next|\\.cache)/',
  ],
});

/** Functions in these tests are sent to the page as text, so their JSX must not need an import. */
const inBrowser = (displayName, files, { setup, ...options } = {}) => ({
  ...compiled('classic'),
  displayName,
  testMatch: [files].flat().map((name) => `<rootDir>/__tests__/${name}.test.{ts,tsx}`),
  testEnvironment: '<rootDir>/__tests__/browser/harness/environment.mjs',
  testEnvironmentOptions: { engine: 'chromium', ...options },
  ...(setup && { globalSetup: `<rootDir>/__tests__/${setup}/setup.mjs` }),
});

/** These also run on an emulated phone whose toolbar has slid away. */
const ON_PHONES = [
  'phone/*',
  'browser/engine/landing',
  'browser/geometry/oracle',
  'browser/{spy,state,chat}/*',
];

/**
 * Firefox plays these with the lazy entry's components. Once their code has come they are the main
 * entry's, so a further run of each would show little.
 */
const FROM_LAZY = ['chat', 'forms', 'navigation', 'restoration', 'spy', 'trees'];

/** These test how options are mapped and counted, which no engine has a say in. */
const SAME_IN_ALL_ENGINES = ['compat/replaced', 'engine/budgets', 'trees/copies'];

const LIBRARIES = {
  setup: 'libraries',
  fixture: '__tests__/libraries/fixtures/widgets.jsx',
  bundling: { nodePaths: ['__tests__/libraries/node_modules'] },
};

const LISTS = { ...LIBRARIES, fixture: '__tests__/libraries/fixtures/lists.jsx' };

/** The example is played on the kit's sources, so that its warnings and its leftovers show. */
const WORKSPACE = {
  setup: 'workspace',
  fixture: '__tests__/workspace/fixture.jsx',
  host: 'strict',
  bundling: {
    nodePaths: ['examples/workspace/node_modules'],
    alias: {
      'react-scroll-kit': './components/index.ts',
      'react-scroll-kit/react-router': './components/routers/react-router.tsx',
    },
  },
};

export default {
  testTimeout: 60_000,
  // A browser test mostly waits for frames, so even two cores have room for four.
  maxWorkers: 4,
  workerGracefulExitTimeout: 30_000,
  testSequencer: '<rootDir>/__tests__/browser/harness/sequencer.mjs',
  globalTeardown: '<rootDir>/__tests__/browser/harness/teardown.mjs',
  projects: [
    {
      ...compiled('automatic'),
      displayName: 'unit',
      testMatch: ['<rootDir>/__tests__/unit/*.test.{ts,tsx}'],
      testEnvironment: 'jsdom',
    },
    inBrowser('chromium', 'browser/**/*', { turn: 0 }),
    {
      ...inBrowser('firefox', 'browser/**/*', { engine: 'firefox', turn: 1 }),
      testPathIgnorePatterns: [
        ...SAME_IN_ALL_ENGINES,
        ...FROM_LAZY.map((each) => `/browser/${each}/`),
      ],
    },
    {
      ...inBrowser('firefox-lazy', `browser/{${FROM_LAZY}}/*`, {
        engine: 'firefox',
        turn: 1,
        fixture: '__tests__/browser/lazy/inPlaceOfMain.tsx',
      }),
      testPathIgnorePatterns: SAME_IN_ALL_ENGINES,
    },
    {
      ...inBrowser('webkit', 'browser/**/*', { engine: 'webkit', turn: 2 }),
      testPathIgnorePatterns: SAME_IN_ALL_ENGINES,
    },
    inBrowser('phone', ON_PHONES, { phone: true, turn: 3 }),
    inBrowser('libraries', 'libraries/*', { ...LIBRARIES, turn: 0 }),
    inBrowser('lists', 'libraries/lists/*', LISTS),
    ...['firefox', 'webkit'].map((engine) =>
      inBrowser(`lists-${engine}`, 'libraries/lists/reveal', { ...LISTS, engine }),
    ),
    inBrowser('sweep', 'sweep/*', { fixture: '__tests__/sweep/fixture.tsx', host: 'strict' }),
    inBrowser('twins', 'twins/*', { ...LIBRARIES, fixture: '__tests__/twins/form.tsx' }),
    inBrowser('visits', 'visits/*', { ...LIBRARIES, fixture: '__tests__/libraries/site.jsx' }),
    inBrowser('workspace', 'workspace/*', WORKSPACE),
    inBrowser('workspace-phone', 'workspace/*Visits', { ...WORKSPACE, phone: true }),
    inBrowser('routers', 'routers/*', { setup: 'routers' }),
    inBrowser('package', 'package/*', { setup: 'package' }),
    inBrowser('stories', 'stories/*'),
  ],
};
