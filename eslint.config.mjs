import js from '@eslint/js';
import a11y from 'eslint-plugin-jsx-a11y';
import hooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const FEATURES = ['navigation', 'spy', 'restoration', 'chat', 'forms', 'lists', 'state', 'compat'];
/** The only features that may use another. */
const FEATURE_EDGES = { navigation: ['spy'], forms: ['state'], compat: ['spy'] };
/** Below the features, each of these may import those after it. */
const LAYERS = ['registry', 'engine', 'geometry', 'react', 'dom'];

const forbid = (folder, folders, packages = []) => ({
  files: [`lib/${folder}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      { paths: packages, patterns: [{ regex: `^(\\.\\./)+(components|${folders.join('|')})/` }] },
    ],
  },
});

const importRules = [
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

export default defineConfig(
  globalIgnores(['**/dist', '**/.next', '**/.cache', 'storybook-static']),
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
  {
    // These use the globals of Jest and of the fixture page, and load modules in every way there is.
    files: ['__tests__/**', 'bench/**'],
    rules: { 'no-undef': 'off', '@typescript-eslint/no-require-imports': 'off' },
  },
);
