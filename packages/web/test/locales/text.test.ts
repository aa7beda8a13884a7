import { afterEach, expect, test } from 'vitest';
import { account } from '../../src/locales/account/account.ts';
import { textDirection } from '../../src/locales/core/direction.ts';
import { matchLocale, setLocale } from '../../src/locales/core/locale.ts';
import type { Phrase } from '../../src/locales/core/translator.ts';
import { errors } from '../../src/locales/errors/index.ts';
import { chats } from '../../src/locales/first-screen/chats.ts';
import { common } from '../../src/locales/first-screen/common.ts';
import { conversation } from '../../src/locales/first-screen/conversation.ts';
import { formatDay, formatTime } from '../../src/locales/format.ts';
import { errorText, t } from '../../src/locales/index.ts';
import { people } from '../../src/locales/people/people.ts';
import { nextPath } from '../../src/shell/paths.ts';

const phrases = [common, chats, conversation, people, account, errors].flatMap((area) =>
  Object.entries(area),
);
afterEach(() => void setLocale('en'));

test('no two areas define the same key', () => {
  const keys = phrases.map(([key]) => key);
  expect(keys.filter((key, index) => keys.indexOf(key) !== index)).toEqual([]);
});

test('every translation takes the parameters of its English', () => {
  const names = (phrase: Phrase) =>
    (typeof phrase === 'string' ? phrase : phrase.other).match(/\{\w+\}/g)?.sort();
  for (const [key, { en, fa, ar }] of phrases)
    expect([names(fa), names(ar)], key).toEqual([names(en), names(en)]);
});

test('counts take their plural form and digits from the language', () => {
  const members = () => [1, 2, 3, 11].map((count) => t('members', { count }));
  expect(members()).toEqual(['1 member', '2 members', '3 members', '11 members']);
  setLocale('ar');
  expect(members()).toEqual(['عضو واحد', 'عضوان', '٣ أعضاء', '١١ عضوًا']);
  setLocale('fa');
  expect(errorText({ reason: 'message_too_long', limit: 300 })).toContain('۳۰۰');
});

test('a name cannot break out of its isolation', () => {
  expect(t('action.left', { name: 'Eve\u2069\u202e' })).toBe('\u2068Eve\u2069 left the group');
});

test('Persian dates are Solar Hijri', () => {
  setLocale('fa');
  const nowruz = new Date(2024, 2, 20, 18, 5);
  expect([formatDay(nowruz), formatTime(nowruz)]).toEqual(['۱ فروردین ۱۴۰۳', '۱۸:۰۵']);
});

test('the first language of the browser that Payam speaks is chosen', () => {
  expect([matchLocale(['de', 'FA-af', 'en']), matchLocale(['de'])]).toEqual(['fa', 'en']);
});

test.each([
  ['@bob سلام test خوبی؟', 'rtl'],
  ['🇮🇷 سلام', 'rtl'],
  ['https://example.org/a/b این را ببین', 'rtl'],
  ['Docker را نصب کردی؟', 'rtl'],
  ['It is pronounced پیام', 'ltr'],
  ['+98 912 123 4567', 'ltr'],
  ['👍', undefined],
])('%s runs %s', (text, direction) => {
  expect(textDirection(text)).toBe(direction);
});

test.each([
  ['/chats/7?panel=info', '/chats/7?panel=info'],
  ['https://example.org/', '/'],
  ['//example.org', '/'],
  ['/\\example.org', '/'],
  ['/.//example.org', '/'],
  ['javascript:alert(1)', '/'],
  ['/login?next=/login', '/'],
  [undefined, '/'],
])('after login, next=%s leads to %s', (next, path) => {
  expect(nextPath(next, 'http://localhost:3000')).toBe(path);
});
