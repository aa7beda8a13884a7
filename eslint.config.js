import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import solid from 'eslint-plugin-solid/configs/typescript';
import { defineConfig, globalIgnores } from 'eslint/config';
import ts from 'typescript-eslint';

const SOURCE = 'packages/*/{src,build,worker}/**/*.{ts,tsx}';
const SERVER = 'packages/server/src';

/** The server's folders, lowest first. Each may import only from the layers before its own. */
const BASE = [
  ['shared'],
  ['config'],
  ['db', 'telemetry'],
  ['events'],
  ['epoch', 'queue', 'settings'],
  ['api'],
];
const MESSENGER = [['accounts'], ['files'], ['chats']];
const WAYS_IN = [['cli', 'http', 'socket'], ['wiring']];
const named = [BASE, MESSENGER, WAYS_IN].flat(2);
/** Any other folder is a feature built on chats. */
const FEATURES = readdirSync(`${import.meta.dirname}/${SERVER}`).filter(
  (name) => !name.includes('.') && !named.includes(name),
);
const LAYERS = [...BASE, ...MESSENGER, FEATURES, ...WAYS_IN];

const serverCode = '^@payam/server|/server/(src|dist)/';

const noOtherPackage = {
  regex: '^@payam/(client|web)|/(client|web)/(src|dist)/',
  message: 'Imports point one way: web, then client, then server.',
};

function onlyBelow(folder) {
  const layer = LAYERS.findIndex((folders) => folders.includes(folder));
  const notBelow = LAYERS.slice(layer)
    .flat()
    .filter((name) => name !== folder);
  const targets = [...notBelow.map((name) => `${name}/`), '(cli|server|router|types)\\.ts$'];
  return {
    regex: `^(\\.\\./)+(${targets.join('|')})`,
    message: `${folder}/ may import only from the layers below it. Name what it needs in its deps.ts.`,
  };
}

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
  ...LAYERS.flat().map((folder) => forbid(`${SERVER}/${folder}/**`, noOtherPackage, onlyBelow(folder))),
  forbid(`${SERVER}/shared/**`, noOtherPackage, onlyBelow('shared'), {
    regex: '^node:',
    message: 'shared/ runs in browsers too.',
  }),
  {
    files: [`${SERVER}/shared/**`],
    rules: { 'no-restricted-globals': ['error', 'Buffer', 'process', 'window', 'document'] },
  },
  forbid(`${SERVER}/db/migrations/*-*.ts`, {
    regex: '^\\.\\./|^@payam/',
    message: 'A migration must run the same for ever, so it imports no application code.',
  }),
  forbid(
    'packages/client/src/**',
    {
      regex: '^@payam/server(?!/shared/)|/server/(src|dist)/',
      allowTypeImports: true,
      message: 'The client takes only types and shared/ from the server.',
    },
    { regex: '^solid-js|^@payam/web|/web/src/', message: 'The client knows nothing of the web app.' },
  ),
  forbid('packages/web/src/**', {
    regex: `^@trpc/|${serverCode}|/client/src/`,
    message: 'The web app reaches the server through @payam/client alone.',
  }),
);
