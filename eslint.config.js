const js = require('@eslint/js');
const globals = require('globals');
const tseslint = require('typescript-eslint');

/** Imports point one way: a layer may import only from the layers before it. */
const LAYERS = ['core', 'cells', 'functions'];
const OUTER = ['workbook', 'import', 'taskpane', 'cli', 'build', 'library', 'manual'];
const HOST_GLOBALS = ['Office', 'Excel', 'window', 'document', 'fetch', 'process'];

const direction = LAYERS.map((layer, at) => ({
  files: [`src/${layer}/**/*.ts`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${[...LAYERS.slice(at + 1), ...OUTER].join('|')})(/|$)`,
            message: 'Imports point one way: functions, then cells, then core.',
          },
          { regex: '^node:', message: 'This code runs inside Excel, where Node is not.' },
        ],
      },
    ],
    'no-restricted-globals': ['error', ...HOST_GLOBALS, ...(layer === 'functions' ? [] : ['CustomFunctions'])],
  },
}));

module.exports = tseslint.config(
  { ignores: ['dist', 'coverage', '.stryker-tmp'] },
  js.configs.recommended,
  { files: ['**/*.js'], languageOptions: { sourceType: 'commonjs', globals: globals.node } },
  { files: ['**/*.ts'], extends: [tseslint.configs.strict] },
  {
    files: ['src/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['test/**/*.ts'],
    rules: { '@typescript-eslint/no-explicit-any': 'off', '@typescript-eslint/no-non-null-assertion': 'off' },
  },
  ...direction,
);
