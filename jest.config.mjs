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

// Functions in these tests are sent to the page as text, so their JSX must not need an import.
const inBrowser = (displayName, folder, engine, fixture) => ({
  ...compiled('classic'),
  displayName,
  testMatch: [`<rootDir>/__tests__/${folder}/**/*.test.{ts,tsx}`],
  testEnvironment: '<rootDir>/__tests__/browser/harness/environment.mjs',
  testEnvironmentOptions: { engine, fixture },
});

/** These also run on an emulated phone whose toolbar has slid away. */
const ON_PHONES = [
  'phone/*',
  'browser/engine/landing',
  'browser/geometry/oracle',
  'browser/{spy,state,chat}/*',
];

const LIBRARIES = '__tests__/libraries/fixture.jsx';

export default {
  testTimeout: 60_000,
  globalTeardown: '<rootDir>/__tests__/browser/harness/teardown.mjs',
  projects: [
    {
      ...compiled('automatic'),
      displayName: 'unit',
      testMatch: ['<rootDir>/__tests__/unit/*.test.{ts,tsx}'],
      testEnvironment: 'jsdom',
    },
    ...['chromium', 'firefox', 'webkit'].map((engine) => inBrowser(engine, 'browser', engine)),
    {
      ...inBrowser('phone', 'browser', 'chromium'),
      testMatch: ON_PHONES.map((name) => `<rootDir>/__tests__/${name}.test.{ts,tsx}`),
      testEnvironmentOptions: { engine: 'chromium', phone: true },
    },
    inBrowser('libraries', 'libraries', 'chromium', LIBRARIES),
    ...['firefox', 'webkit'].map((engine) =>
      inBrowser(`libraries-${engine}`, 'libraries/lists', engine, LIBRARIES),
    ),
    inBrowser('visits', 'visits', 'chromium', '__tests__/libraries/site.jsx'),
    ...['stories', 'routers', 'package'].map((folder) => inBrowser(folder, folder, 'chromium')),
  ],
};
