import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import noImportCycles from './scripts/no-import-cycles.mjs';

export default defineConfig(
  {
    ignores: [
      'dist',
      'coverage',
      '.scratch',
      'spec/fixtures/compiled-*/compiled.mjs',
      'spec/fixtures/output',
    ],
  },
  js.configs.recommended,
  { files: ['**/*.{mjs,cjs}'], languageOptions: { globals: globals.node } },
  { files: ['spec/runtimes/*.spec.mjs'], languageOptions: { globals: globals.jest } },
  {
    files: ['spec/browser/page.mjs', 'examples/vite/*.js'],
    languageOptions: { globals: globals.browser },
  },
  {
    files: ['lib/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { local: { rules: { 'no-import-cycles': noImportCycles } } },
    rules: {
      'local/no-import-cycles': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { varsIgnorePattern: '^_' }],
    },
  },
  { files: ['spec/**/*.{ts,mts,tsx}'], extends: [typescript.configs.recommended] },
  {
    // Type tests spell out the very types that these rules warn of, and an error's twin explains it.
    files: ['spec/types/{api,algorithms,exact}/*.ts'],
    rules: {
      '@typescript-eslint/ban-ts-comment': ['error', { 'ts-expect-error': false }],
      '@typescript-eslint/no-empty-object-type': 'off',
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-unsafe-function-type': 'off',
      '@typescript-eslint/no-unused-expressions': 'off',
      '@typescript-eslint/no-wrapper-object-types': 'off',
    },
  },
);
