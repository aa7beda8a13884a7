import fc from 'fast-check';
import { expect, test } from 'vitest';
import { endOf } from '../../../src/shared/formatting/entities.ts';
import { readMarks } from '../../../src/shared/formatting/marks.ts';
import { nest, type Piece } from '../../../src/shared/formatting/nest.ts';
import { splitFormatted } from '../../../src/shared/formatting/split.ts';
import { formattedOf, previewText } from '../../../src/shared/formatting/visible.ts';
import { looksSame, writeMarks } from '../../../src/shared/formatting/write.ts';
import type { Entity } from '../../../src/shared/models.ts';
import { CASES, show } from './cases.ts';

const BITS = [
  ...'ab س\n*_~|`>[]()\\@#:/.',
  '**',
  '||',
  '~~',
  '```',
  '> ',
  '\n',
  'https://a.org',
  '](a.org)',
  'C:',
];
const texts = (bits: string[]) => fc.string({ unit: fc.constantFrom(...bits), maxLength: 24, size: 'max' });
const FUZZ = { seed: 1404, numRuns: 3000 };

const withEntities = (types: Entity['type'][]) =>
  texts(BITS)
    .filter((text) => text !== '')
    .chain((text) => {
      const entity = fc
        .tuple(fc.constantFrom(...types), fc.nat(text.length - 1), fc.nat(text.length - 1))
        .map(([type, a, b]) => ({
          type,
          offset: Math.min(a, b),
          length: Math.abs(a - b) + 1,
          ...(type === 'text_link' && { url: 'https://a.org' }),
        }));
      return fc.record({ text: fc.constant(text), entities: fc.array(entity, { maxLength: 4 }) });
    });
const INLINE: Entity['type'][] = [
  'bold',
  'italic',
  'underline',
  'strikethrough',
  'spoiler',
  'code',
  'text_link',
];

test.each(CASES)('%j', (content, read) => expect(show(formattedOf({ content }))).toBe(read));

test('whatever is typed, the entities lie within the text and no letter is lost', () => {
  const property = fc.property(texts([...BITS, '\u2062', '\u2063', '😀', '\r\n']), (content) => {
    const { text, entities } = formattedOf({ content });
    expect(entities.filter((entity) => entity.length < 1 || endOf(entity) > text.length)).toEqual([]);
    expect(text).not.toMatch(/[\u2062\u2063]/);
    expect(text.split('س')).toHaveLength(content.split('س').length);
  });
  fc.assert(property, FUZZ);
});

test('any styles over any text can be written as marks that read the same', () => {
  const property = fc.property(withEntities(INLINE), (formatted) =>
    looksSame(readMarks(writeMarks(formatted)), formatted),
  );
  fc.assert(property, FUZZ);
});

test('however blocks and styles cross, writing and drawing keep the text', () => {
  const drawn = (piece: Piece): string =>
    typeof piece === 'string' ? piece : piece.children.map(drawn).join('');
  const property = fc.property(withEntities([...INLINE, 'pre', 'blockquote']), (formatted) => {
    expect(readMarks(writeMarks(formatted)).text).toBe(formatted.text);
    expect(nest(formatted).map(drawn).join('').replaceAll('\n', '')).toBe(
      formatted.text.replaceAll('\n', ''),
    );
  });
  fc.assert(property, FUZZ);
});

// Were the time to grow with the square of the length, each of these would take minutes.
test.each([
  ...['**a ', '_a ', '[', '[a](', '[a](b', '`', '` ``\n', '\\', 'a.', 'a-', 'a@', '@a', '#', ' /', '> ```\n'],
  ...['https://', '**a.bc/**', '_a https://a.org/_', 'a.zip/(', 'x**a', '\u2062_', 'c:\\a', '```a\n\n'],
])('300,000 characters of %j are read', (unit) => {
  const content = unit.repeat(300_000 / unit.length);
  expect(formattedOf({ content }).text.length).toBeLessThanOrEqual(content.length);
});

test('a preview has no marks, and covers spoilers', () => {
  expect(previewText({ content: '**soon**: ||he _dies_||, `||no||`' })).toBe('soon: ▒▒▒▒, ||no||');
});

test('a long text is cut at a paragraph or a word, and each part keeps its formatting', () => {
  const parts = (content: string, limit: number) => splitFormatted(formattedOf({ content }), limit).map(show);
  expect(parts('**one two\n\nx\ny three**', 14)).toEqual(['bold⟨one two\n\n⟩', 'bold⟨x\ny three⟩']);
  expect(parts('a ||secretive||', 10)).toEqual(['a ', 'spoiler⟨secretive⟩']);
  expect(parts('example.org/abc', 12)).toEqual([
    'text_link:https://example.org/abc⟨example.org/⟩',
    'text_link:https://example.org/abc⟨abc⟩',
  ]);
});
