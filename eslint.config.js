import js from '@eslint/js';
import solid from 'eslint-plugin-solid/configs/typescript';
import { defineConfig, globalIgnores } from 'eslint/config';
import ts from 'typescript-eslint';

const SOURCE = 'packages/*/{src,build,worker}/**/*.{ts,tsx}';
const SERVER = 'packages/server/src';

const folders = (...names) => `^\\.\\.?/(.*/)?(${names.join('|')})/`;
const serverCode = '^@payam/server|/server/(src|dist)/';

const noOtherPackage = {
  regex: '^@payam/(client|web)|/(client|web)/(src|dist)/',
  message: 'Imports point one way: web, then client, then server.',
};
const noHttp = { regex: folders('http'), message: 'http/ uses the features, never the reverse.' };
const noAddOns = {
  regex: folders('anonymous', 'services', 'admin'),
  message: 'chats/ and accounts/ know nothing of anonymous/, services/ or admin/.',
};
const noFeatures = {
  regex: folders('accounts', 'chats', 'realtime', 'files', 'anonymous', 'services', 'admin'),
  message: 'The features use db/, never the reverse.',
};

const forbid = (files, ...patterns) => ({
  files: [files],
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
});

export default defineConfig(
  globalIgnores(['**/dist/', 'data/', 'data-dev/']),
  js.configs.recommended,
  ts.configs.strict,
  { rules: { eqeqeq: ['error', 'smart'], 'max-lines': ['error', 300] } },

  {
    files: [SOURCE, 'scripts/**/*.{js,ts}'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      // The compiler knows the globals.
      'no-undef': 'off',
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    files: [SOURCE, 'scripts/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['packages/web/src/**/*.{ts,tsx}'], plugins: solid.plugins, rules: solid.rules },
  {
    files: ['packages/web/public/**/*.js'],
    languageOptions: {
      globals: {
        document: 'readonly',
        localStorage: 'readonly',
        matchMedia: 'readonly',
        navigator: 'readonly',
      },
    },
  },
  {
    files: ['**/test/**'],
    rules: { '@typescript-eslint/no-explicit-any': 'off', '@typescript-eslint/no-non-null-assertion': 'off' },
  },

  // For a file that several of these match, the last one alone applies.
  forbid(`${SERVER}/**`, noOtherPackage),
  forbid(`${SERVER}/{realtime,files,anonymous,services,admin}/**`, noOtherPackage, noHttp),
  forbid(`${SERVER}/{accounts,chats}/**`, noOtherPackage, noHttp, noAddOns),
  forbid(`${SERVER}/db/**`, noOtherPackage, noHttp, noFeatures),
  forbid(`${SERVER}/db/migrations/*-*.ts`, {
    regex: '^\\.\\./|^@payam/',
    message: 'A migration must run the same for ever, so it imports no application code.',
  }),
  forbid(
    'packages/client/src/**',
    { regex: serverCode, allowTypeImports: true, message: 'The client takes only types from the server.' },
    { regex: '^solid-js|^@payam/web|/web/src/', message: 'The client knows nothing of the web app.' },
  ),
  forbid('packages/web/src/**', {
    regex: `^@trpc/|${serverCode}|/client/src/`,
    message: 'The web app reaches the server through @payam/client alone.',
  }),
);
