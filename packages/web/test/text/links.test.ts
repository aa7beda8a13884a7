import { expect, test } from 'vitest';
import { splitLinks } from '../../src/text/links.ts';

test.each([
  ['see example.org/a.', ['https://example.org/a']],
  ['دیدی https://example.org/راه؟ خوب بود', ['https://example.org/راه']],
  ['(http://example.org) or me@example.org', ['http://example.org', 'mailto:me@example.org']],
  ['javascript:alert(1) data:text/html,x file:///etc/hosts', []],
  ['https://example.org/\u202egnp.exe', []],
])('the links in %s', (text, links) => {
  const pieces = splitLinks(text);
  expect(pieces.flatMap(({ href }) => href ?? [])).toEqual(links);
  expect(pieces.map((piece) => piece.text).join('')).toBe(text);
});
