import js from '@eslint/js';
import a11y from 'eslint-plugin-jsx-a11y';
import hooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const FEATURES = [
  'navigation',
  'spy',
  'restoration',
  'keyboard',
  'chat',
  'forms',
  'lists',
  'state',
  'headings',
  'compat',
];
/** The only features that may use another. */
const FEATURE_EDGES = {
  navigation: ['spy'],
  restoration: ['navigation', 'keyboard'],
  forms: ['state'],
  compat: ['spy'],
};
/** Below the features, each of these may import those after it. */
const LAYERS = ['registry', 'scroll', 'history', 'engine', 'reader', 'geometry', 'react', 'dom'];

const forbid = (folder, folders, packages = []) => ({
  files: [`lib/${folder}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        paths: packages,
        patterns: [{ regex: `^(\\.\\./)+(components|lazy|${folders.join('|')})/` }],
      },
    ],
  },
});

const importRules = [
  {
    // It is loaded up front, so of a feature it may take only types.
    files: ['lib/lazy/**'],
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        {
          patterns: [{ regex: `^\\.\\./(engine|${FEATURES.join('|')})/`, allowTypeImports: true }],
        },
      ],
    },
  },
  ...FEATURES.map((feature) =>
    forbid(
      feature,
      FEATURES.filter((other) => other !== feature && !FEATURE_EDGES[feature]?.includes(other)),
    ),
  ),
  ...LAYERS.map((layer, index) =>
    ['registry', 'react'].includes(layer)
      ? forbid(layer, [...FEATURES, ...LAYERS.slice(0, index)])
      : forbid(layer, [...FEATURES, ...LAYERS.slice(0, index), 'react'], ['react']),
  ),
];

/** The platform's names that belong to one shared model, by its folder. */
const HOMES = {
  // Writes to the page go through writes.ts, whose observers do not hear them.
  dom: {
    globals: 'MutationObserver ResizeObserver requestAnimationFrame',
    properties:
      'setAttribute removeAttribute toggleAttribute setProperty removeProperty cssText innerHTML animate insertRule replaceSync appendChild prepend insertBefore insertAdjacentHTML defineProperty ResizeObserver requestAnimationFrame',
    syntax: [
      'AssignmentExpression > MemberExpression.left[object.property.name=/^(style|dataset)$/]',
      'AssignmentExpression > MemberExpression.left[property.name=/^(id|hidden|open|tabIndex|scrollIntoView|adoptedStyleSheets)$/]',
      'CallExpression > MemberExpression.callee[object.property.name=classList][property.name!=contains]',
    ],
  },
  geometry: {
    globals: 'innerWidth innerHeight visualViewport scrollX scrollY pageXOffset pageYOffset',
    properties:
      'innerWidth innerHeight visualViewport scrollingElement clientWidth clientHeight scrollWidth scrollHeight scrollTop scrollLeft',
    events: 'resize',
  },
  history: {
    globals: 'history navigation History location',
    properties: 'pushState replaceState scrollRestoration currentEntry',
    events: 'popstate hashchange navigate currententrychange',
  },
  reader: {
    globals: 'event',
    // Whether the reader has taken over is for takeover.ts to say.
    syntax: ['ImportSpecifier[imported.name=gestureOf]'],
    events:
      'wheel touch\\w+ pointer\\w+ mouse\\w+ key(down|up) click dblclick input change focus(in|out) selectionchange scroll scrollend',
  },
};

/** A test that sets up jsdom by hand may have no more of the browser's globals than these four. */
const ON_WINDOW = Object.keys(globals.browser)
  .filter((name) => !(name in globals.node) || /^(Event|navigator|\w+Storage)$/.test(name))
  .filter((name) => !['window', 'document', 'location', 'history'].includes(name))
  .map((name) => ({ name, message: 'Reach it through `window`.' }));

const wordsOf = (list) => list?.split(' ') ?? [];

const listenerOf = (events) =>
  `CallExpression[callee.name=listen] > Literal.arguments[value=/\\b(${wordsOf(events).join('|')})\\b/]`;

/** Keeps `files` from using the names of every model but `own`. */
function keepHome(files, own) {
  const others = Object.entries(HOMES).filter(([home]) => home !== own);
  const each = (rulesOf) => [
    'error',
    ...others.flatMap(([home, names]) =>
      rulesOf(names).map((rule) => ({ ...rule, message: `Ask lib/${home}/.` })),
    ),
  ];
  const rules = {
    'no-restricted-globals': [
      ...each(({ globals }) => wordsOf(globals).map((name) => ({ name }))),
      ...ON_WINDOW,
    ],
    'no-restricted-properties': [
      ...each(({ globals, properties }) => [
        ...wordsOf(globals).map((property) => ({ object: 'window', property })),
        ...wordsOf(properties).map((property) => ({ property })),
      ]),
      { property: 'addEventListener', message: 'Use listen(), whose event names are checked.' },
    ],
    'no-restricted-syntax': each(({ events, syntax = [] }) =>
      [...syntax, ...(events ? [listenerOf(events)] : [])].map((selector) => ({ selector })),
    ),
  };
  return { files, rules };
}

export default defineConfig(
  globalIgnores(['**/dist', '**/.next', '**/.cache', 'storybook-static', 'react-scroll/']),
  {
    files: ['**/*.{js,cjs,mjs,jsx,ts,tsx}'],
    extends: [js.configs.recommended, typescript.configs.recommended],
  },
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] } },
  {
    files: ['{components,lib}/**/*.{ts,tsx}'],
    extends: [typescript.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
    // No method that is passed around needs its `this`.
    rules: { '@typescript-eslint/unbound-method': 'off' },
  },
  {
    files: ['{components,lib,storybook,examples}/**/*.{jsx,ts,tsx}'],
    extends: [hooks.configs.flat.recommended, a11y.flatConfigs.recommended],
    // A pane that scrolls has to be reachable by keyboard.
    rules: { 'jsx-a11y/no-noninteractive-tabindex': 'off' },
  },
  importRules,
  keepHome(['{components,lib}/**']),
  Object.keys(HOMES).map((home) => keepHome([`lib/${home}/**`], home)),
  {
    // What stands in until the models have been fetched has to ask the platform itself.
    files: ['lib/lazy/{plain*,keepCall}.ts'],
    rules: {
      'no-restricted-globals': ['error', ...ON_WINDOW],
      'no-restricted-properties': 'off',
      'no-restricted-syntax': 'off',
    },
  },
  {
    // These use the globals of Jest and of the fixture page, and load modules in every way there is.
    files: ['__tests__/**', 'bench/**'],
    rules: { 'no-undef': 'off', '@typescript-eslint/no-require-imports': 'off' },
  },
);
