import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fits, isBlank } from '../../../server/src/shared/characters.ts';
import { countCharacters, fold, splitMessage } from '../../src/index.ts';

const unit = fc.constantFrom('a', 'س', ' ', '\n', '\r\n', '\u200c', '\u200f', '\u0301', '👨‍👩‍👧‍👦', '🇮🇷', '好');

test('a long text is cut after a line, else a word, else anywhere', () => {
  expect(splitMessage('one two\nx three', 10)).toEqual(['one two\n', 'x three']);
  expect(splitMessage('one two three', 10)).toEqual(['one two ', 'three']);
  expect(splitMessage('abcdefg', 3)).toEqual(['abc', 'def', 'g']);
});

test('every part keeps its marks', () => {
  const parts = splitMessage(`\`\`\`js\n${'let a = 1;\n'.repeat(70)}\`\`\``, 300);
  expect(parts).toHaveLength(3);
  for (const part of parts) expect(part).toMatch(/^```js\n(let a = 1;\n+){1,26}```$/);
});

test('no part gains invisible marks', () => {
  const parts = splitMessage(`_${'a.b/'.repeat(30)}_ **${'2x'.repeat(40)}**y ${'a**b**'.repeat(20)}`, 40);
  expect(parts.join('')).not.toMatch(/[\u2062\u2063]/);
});

test('the server accepts every part, and nothing visible is lost', () => {
  const visible = (text: string) => [...text].filter((character) => !isBlank(character)).join('');
  const property = fc.property(
    fc.string({ unit, maxLength: 60, size: 'max' }),
    fc.integer({ min: 1, max: 20 }),
    (text, limit) => {
      const parts = splitMessage(text, limit);
      expect(parts.filter((part) => !fits(part, limit) || isBlank(part))).toEqual([]);
      expect(visible(parts.join(''))).toBe(visible(text));
    },
  );
  fc.assert(property, { seed: 1404, numRuns: 200 });
});

test('characters are counted as a person sees them', () => {
  expect(countCharacters('a'.repeat(299) + '👨‍👩‍👧‍👦')).toBe(300);
});

test('folding ignores the keyboard', () => {
  expect(fold('\u0643تاب\u200cعَل\u064a ۱٢ É')).toBe(fold('\u06a9تابعل\u06cc12e'));
});
