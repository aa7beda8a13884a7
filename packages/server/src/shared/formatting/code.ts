import type { Entity } from '../models.ts';

const FENCE = 3;
/** A first line of one word names the language, but only when the closing fence has its own line too. */
const FIRST_LINE = /^ ?([\w+#.-]{0,32})[ \t]*\r?\n/;

interface Code {
  entity: Pick<Entity, 'type' | 'language'>;
  /** The stretches of the source that are not shown. */
  marks: [number, number][];
  end: number;
}

/** Pairs runs of backticks of equal length. Ask in rising order of place. */
export class CodeFinder {
  /** By length, where the runs that are still ahead start, the nearest last. */
  private readonly runs = new Map<number, number[]>();

  constructor(private readonly source: string) {
    for (const { 0: run, index } of [...source.matchAll(/`+/g)].reverse()) {
      const starts = this.runs.get(run.length);
      if (starts) starts.push(index);
      else this.runs.set(run.length, [index]);
    }
  }

  /** The code that the run between `from` and `to` opens, if it does. */
  find(from: number, to: number, inQuote: boolean): Code | undefined {
    const width = to - from;
    const starts = this.runs.get(width) ?? [];
    while ((starts.at(-1) ?? Infinity) < to) starts.pop();
    const closer = starts.at(-1);
    if (closer === undefined) return undefined;
    const inner = this.source.slice(to, closer);
    const end = closer + width;
    const around = (lead: number, tail: number): Code['marks'] => [
      [from, to + lead],
      [closer - tail, end],
    ];

    if (width < FENCE) {
      if (inner.includes('\n') || inner.trim() === '') return undefined;
      // Spaces part the marks from backticks in the code.
      const pad = Number(inner.includes('`') && inner.startsWith(' ') && inner.endsWith(' '));
      return { entity: { type: 'code' }, marks: around(pad, pad), end };
    }

    const tail = (inQuote ? /\r?\n(?:> )?[ \t]*$/ : /\r?\n[ \t]*$/).exec(inner)?.[0].length ?? 0;
    const [line = '', word = ''] = FIRST_LINE.exec(inner) ?? [];
    const isHeading = word === '' || (tail > 0 && line.length < inner.length - tail);
    const lead = isHeading ? line.length : 0;
    if (inner.slice(lead).trim() === '') return undefined;
    const marks = around(lead, tail);
    if (inQuote)
      for (const { index } of inner.matchAll(/\n> /g)) marks.push([to + index + 1, to + index + 3]);
    return { entity: isHeading && word ? { type: 'pre', language: word } : { type: 'pre' }, marks, end };
  }
}
