import type { Entity, Formatted } from '../models.ts';
import { endOf, textOf } from './entities.ts';
import { readMarks } from './marks.ts';
import { CLOSES, MARK_OF, OPENS } from './styles.ts';
import { formattedOf, type Written } from './visible.ts';
import { writable } from './writable.ts';

interface Care {
  /** Marks say whether they open or close. */
  forced: boolean;
  /** Text that looks like a mark is escaped. */
  escaped: boolean;
}

const LEAST_CARE_FIRST: Care[] = [
  { forced: false, escaped: false },
  { forced: true, escaped: false },
  { forced: false, escaped: true },
];

/** The reverse of reading: the plainest marks that read as this text with these entities. */
export function writeMarks(formatted: Formatted): string {
  const wanted = writable(formatted);
  for (const care of LEAST_CARE_FIRST) {
    const source = write(wanted, care);
    if (looksSame(readMarks(source), wanted)) return source;
  }
  return write(wanted, { forced: true, escaped: true });
}

/** What to edit, or to copy into a composer: the content as it was typed, unless it came with entities. */
export function marksFor(message: Written): string {
  const formatted = formattedOf(message);
  return looksSame(readMarks(message.content), formatted) ? message.content : writeMarks(formatted);
}

export function looksSame(a: Formatted, b: Formatted): boolean {
  const outline = (formatted: Formatted): string =>
    writable(formatted)
      .entities.map(({ type, offset, length, url, language }) => [type, offset, length, url, language].join())
      .join();
  return a.text === b.text && outline(a) === outline(b);
}

function write({ text, entities }: Formatted, { forced, escaped }: Care): string {
  const [starts, ends] = [new Map<number, Entity[]>(), new Map<number, Entity[]>()];
  for (const entity of entities) {
    starts.set(entity.offset, [...(starts.get(entity.offset) ?? []), entity]);
    ends.set(endOf(entity), [entity, ...(ends.get(endOf(entity)) ?? [])]);
  }
  const inside = new Set<Entity['type']>();
  const newLine = (): string => (inside.has('blockquote') ? '\n> ' : '\n');
  // Alone, it is not shown, and keeps its neighbours from being read as one mark.
  const gap = forced && escaped ? CLOSES : '';

  function marksOf(entity: Entity): [string, string] {
    const { type, url, language = '' } = entity;
    if (type === 'blockquote') return ['> ', ''];
    if (type === 'text_link') return ['[', `](${url})`];
    if (type === 'pre') {
      const fence = backticksAround(textOf(text, entity), 3);
      return [gap + fence + language + newLine(), newLine() + fence];
    }
    if (type === 'code') {
      const ticks = backticksAround(textOf(text, entity), 1);
      const pad = textOf(text, entity).includes('`') ? ' ' : '';
      return [gap + ticks + pad, pad + ticks];
    }
    const mark = MARK_OF[type] ?? '';
    return forced ? [OPENS + mark, CLOSES + mark] : [mark, mark];
  }

  function literal(at: number): string {
    const character = text.charAt(at);
    if (character === '\n') return newLine();
    if (!escaped || inside.has('code') || inside.has('pre')) return character;
    const isMark =
      /[*_~|`]/.test(character) ||
      (character === '>' &&
        (at === 0 || text[at - 1] === '\n') &&
        !inside.has('blockquote') &&
        !starts.has(at)) ||
      (/[[\]]/.test(character) && inside.has('text_link')) ||
      (text.startsWith('](', at) && !starts.has(at + 1) && !ends.has(at + 1));
    if (isMark) return `\\${character}`;
    return /[\\:]/.test(character) ? character + gap : character;
  }

  let source = '';
  for (let at = 0; at <= text.length; at++) {
    for (const entity of ends.get(at) ?? []) {
      source += marksOf(entity)[1];
      inside.delete(entity.type);
    }
    for (const entity of starts.get(at) ?? []) {
      source += marksOf(entity)[0];
      inside.add(entity.type);
    }
    source += literal(at);
  }
  return source;
}

/** The shortest run that the code does not hold. */
function backticksAround(code: string, least: number): string {
  const held = new Set(code.match(/`+/g));
  let run = '`'.repeat(least);
  while (held.has(run)) run += '`';
  return run;
}
