import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import importX, { createNodeResolver } from 'eslint-plugin-import-x';
import globals from 'globals';
import typescript from 'typescript-eslint';

// What each folder of src/ may import besides itself, core/ and shapes/. core/ imports no other.
const LAYERS = {
  core: [],
  shapes: [],
  values: [],
  text: [],
  markup: [],
  html: [],
  views: [],
  formats: [],
  files: [],
  aria: [],
  presets: ['values', 'text', 'html', 'markup'],
  serializers: ['values', 'text', 'html', 'markup', 'views', 'presets'],
  matchers: ['values', 'formats', 'files', 'aria'],
  runners: ['formats', 'files', 'matchers'],
  cli: ['runners', 'values', 'text', 'html', 'markup', 'views', 'presets', 'formats', 'files'],
};

export default defineConfig(
  { ignores: ['dist', 'coverage'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.node } } },
  {
    files: ['src/**/*.ts'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts', '.js'] })],
    },
    rules: {
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // `lazy()` takes one, which the build turns into a call inside the bundle.
      '@typescript-eslint/no-require-imports': 'off',
      'import-x/no-restricted-paths': [
        'error',
        {
          zones: Object.entries(LAYERS).map(([layer, allowed]) => ({
            target: `./src/${layer}`,
            from: './src',
            except: [
              ...new Set([layer, 'core', ...(layer === 'core' ? [] : ['shapes']), ...allowed]),
            ].map((folder) => `./${folder}`),
          })),
        },
      ],
    },
  },
  {
    files: ['__tests__/**', 'examples/**', 'bench/**'],
    languageOptions: { globals: { ...globals.jest, ...globals.browser, vi: 'readonly' } },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
);
