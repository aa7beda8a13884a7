import { expect, test } from 'vitest';
import { parseMarks, type Span } from '../../src/text/format.ts';
import { plainText } from '../../src/text/plain.ts';

const show = (spans: Span[]): string =>
  spans
    .map((span) =>
      span.type === 'text' ? span.text : `${span.type}(${'spans' in span ? show(span.spans) : span.text})`,
    )
    .join('');

test.each([
  ['**a** _b_ __c__ `d`', 'bold(a) italic(b) italic(c) code(d)'],
  ['**a _b_ `c`**', 'bold(a italic(b) code(c))'],
  ['_**both**_, **_both_**', 'italic(bold(both)), bold(italic(both))'],
  ['این **مهم** و _کج_ است', 'این bold(مهم) و italic(کج) است'],
  ['_a snake_case word_', 'italic(a snake_case word)'],
  ['`**a** @bob example.org`', 'code(**a** @bob example.org)'],
  ['see\n```js\nlet a_b = `c`;\n```\nok', 'see\nblock(let a_b = `c`;)ok'],
  ['```one\ntwo```', 'block(one\ntwo)'],
  ['https://example.org/_a_/**b**/c', 'link(https://example.org/_a_/**b**/c)'],
  ['**https://example.org/a** _@bob_', 'bold(link(https://example.org/a)) italic(mention(@bob))'],
  ['@_bob_ and me@example.org', 'mention(@_bob_) and link(me@example.org)'],
])('the marks in %j', (content, shown) => expect(show(parseMarks(content))).toBe(shown));

test.each([
  'snake_case_name and MAX_SIZE_',
  'نام_فایل_من',
  'src/__init__.py __init__.py',
  '2**3**4 and a ** b ** c',
  '**open _and `unclosed',
  '¯\\_(ツ)_/¯ -_- -_-',
  '____ **** `` ```',
])('%s stays as typed', (content) => expect(show(parseMarks(content))).toBe(content));

test('a preview has the words without the marks', () => {
  expect(plainText('**Hi** _@bob_, run `a_b`:\n```\nls\n```\nthen rest')).toBe(
    'Hi @bob, run a_b:\nls\nthen rest',
  );
});
