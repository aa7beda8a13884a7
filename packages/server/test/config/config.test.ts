import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadConfig, settings } from '../../src/config/config.ts';
import { DEFAULTS, VARIABLES } from '../../src/settings/definitions.ts';

test('the configuration page lists every setting, with its real default', () => {
  const page = readFileSync(new URL('../../../../docs/configuration.md', import.meta.url), 'utf8');
  const documented = Object.fromEntries(
    [...page.matchAll(/^\| `([A-Z_\d]+)` +\| (?:`(.*?)`)? *\|/gm)].map((row) => [row[1], row[2]]),
  );
  expect(Object.keys(documented).sort()).toEqual(Object.keys(settings.shape).sort());
  const comparable = ({ TRUST_PROXY, ...config }) => ({ ...config, trusted: TRUST_PROXY('127.0.0.1', 0) });
  // What admins can change has its default apart, so that an unset variable can be told from a set one.
  const changeable = Object.entries(VARIABLES).map(([name, variable]) => [
    variable,
    DEFAULTS[name] ?? undefined,
  ]);
  const defaults = { ...loadConfig({}), ...Object.fromEntries(changeable) };
  expect(comparable(loadConfig(documented))).toEqual(comparable(defaults));
  for (const [name, value] of Object.entries(defaults)) {
    if (typeof value === 'number' || typeof value === 'boolean') expect(documented[name], name).toBeDefined();
  }
});

test('settings are read as people type them, and a wrong one is named without its value', () => {
  expect(
    loadConfig({
      PORT: ' ۸۰۸۰ ',
      RATE_LIMITS: 'FALSE',
      PHONE_REGION: 'de',
      PUBLIC_URL: 'https://Chat.example.org/',
    }),
  ).toMatchObject({
    PORT: 8080,
    RATE_LIMITS: false,
    PHONE_REGION: 'DE',
    PUBLIC_URL: 'https://chat.example.org',
  });
  for (const name of [
    'PORT',
    'PUBLIC_URL',
    'TRUST_PROXY',
    'DATABASE_URL',
    'PHONE_REGION',
    'PASSWORD_POLICY',
    'RATE_LIMITS',
    'PUSH_HOSTS',
  ]) {
    expect(() => loadConfig({ [name]: 'secret!' })).toThrow(
      new RegExp(`^Wrong setting: ${name} must (?!.*secret)`),
    );
  }
});
