import type { Entity, Formatted } from '../models.ts';
import { addressEnd, wholeAddress } from './addresses.ts';
import { CodeFinder } from './code.ts';
import { CLOSES, OPENS, sidesOf, STYLE_OF, withoutHiddenMarks } from './styles.ts';

const TOKEN = new RegExp(
  [
    String.raw`(?<quote>(?<![^\n])>(?: |(?=\r?\n)))`,
    // A Windows path and the shrug keep their backslashes.
    String.raw`(?<kept>(?<![a-z\d])[a-z]:(?:\\[\w.$-]*[a-z\d])+|¯\\_\(ツ\)_/¯|@\w*[a-z\d])`,
    String.raw`(?<backslashes>\\+)`,
    '(?<backticks>`+)',
    String.raw`(?<address>https?://|\.[a-z]{2,24}/)`,
    String.raw`(?<forced>[${OPENS}${CLOSES}](?:\*\*|__?|~~|\|\|)?)`,
    String.raw`(?<style>\*+|_+|~+|\|+)`,
    String.raw`\[|\]`,
  ].join('|'),
  'gi',
);
const LINK_TARGET = /\(((?:[^\s()]|\([^\s()]*\))+)\)/y;

export interface Reading extends Formatted {
  /** For each place in the source, its end too, the place in `text`. */
  places: Uint32Array;
}

/** Takes the marks out of what was typed, in one pass. A mark that is not closed stays as it was. */
export function readMarks(source: string): Reading {
  return new MarkReader(source).read();
}

type Span = Omit<Entity, 'offset' | 'length'> & { from: number; to: number };

class MarkReader {
  private readonly hidden: Uint8Array;
  private readonly spans: Span[] = [];
  private readonly code: CodeFinder;
  /** Where each mark that waits for its partner stands. */
  private readonly open = new Map<string, number>();
  private readonly brackets: number[] = [];
  private readonly lastLinkAt: number;
  private quote: Span | undefined;
  private address = { end: 0, isLeft: true };
  private at = 0;

  constructor(private readonly source: string) {
    this.hidden = new Uint8Array(source.length);
    this.code = new CodeFinder(source);
    this.lastLinkAt = source.lastIndexOf('](');
  }

  read(): Reading {
    for (let match; (match = this.next());) {
      const { quote, kept, backslashes, backticks, address, forced, style } = match.groups ?? {};
      const from = match.index;
      if (kept) continue;
      if (quote) this.onQuote(from);
      else if (backslashes) this.onBackslashes(from);
      else if (backticks) this.onBackticks(from);
      else if (address) this.onAddress(from);
      else if (forced) this.onForced(from, forced.slice(1));
      else if (style) this.onStyle(from, style);
      else if (match[0] === '[') this.brackets.push(from);
      else this.onClosingBracket(from);
    }
    return this.result();
  }

  private next(): RegExpExecArray | null {
    TOKEN.lastIndex = this.at;
    const match = TOKEN.exec(this.source);
    this.at = TOKEN.lastIndex;
    return match;
  }

  private onQuote(from: number): void {
    const goesOn = this.quote?.to === from - 1;
    const isBare = this.at === from + 1;
    if (isBare && !goesOn) return;
    this.hide(from, this.at);
    if (!this.quote || !goesOn) this.spans.push((this.quote = { type: 'blockquote', from, to: from }));
    this.quote.to = this.lineEnd(from);
  }

  /** Only before a mark do backslashes escape: the mark, and each other. */
  private onBackslashes(from: number): void {
    const next = this.source.charAt(this.at);
    const isMark =
      /[*_~|`]/.test(next) ||
      (next === '>' && (from === 0 || this.source[from - 1] === '\n')) ||
      (/[[\]]/.test(next) && this.at <= this.lastLinkAt);
    if (!isMark) return;
    const count = this.at - from;
    this.hide(from, from + Math.ceil(count / 2));
    if (count % 2 === 1) this.at++;
  }

  private onBackticks(from: number): void {
    const code = this.code.find(from, this.at, this.quote !== undefined && from < this.quote.to);
    if (!code) return;
    for (const [start, end] of code.marks) this.hide(start, end);
    this.spans.push({ ...code.entity, from, to: code.end });
    if (this.quote && from < this.quote.to && code.end > this.quote.to)
      this.quote.to = this.lineEnd(code.end);
    this.at = code.end;
  }

  private onAddress(from: number): void {
    const end = from < this.address.end ? this.address.end : addressEnd(this.source, this.at);
    this.address = { end, isLeft: false };
  }

  private onForced(from: number, mark: string): void {
    const type = STYLE_OF[mark];
    if (!type) return;
    const key = OPENS + mark;
    const start = this.open.get(key);
    if (this.source[from] === OPENS) this.open.set(key, from + 1);
    else if (start !== undefined) this.close(key, type, start, from + 1, mark.length);
  }

  private onStyle(from: number, mark: string): void {
    const type = STYLE_OF[mark];
    // Or `__init__` could not be written.
    if (!type || type === 'underline') return;
    const start = this.open.get(mark);
    const { opens, closes } = sidesOf(this.source, from, mark, start);
    // In an address, a mark can only close what was opened before it.
    const inAddress = !this.address.isLeft && from < this.address.end;
    const endsHere =
      !inAddress || mark !== '_' || /^[*~|]{0,6}$/.test(this.source.slice(this.at, this.address.end));
    if (closes && start !== undefined && endsHere) {
      this.close(mark, type, start, from, mark.length);
      this.address.isLeft = true;
    } else if (opens && !inAddress) this.open.set(mark, from);
  }

  private onClosingBracket(from: number): void {
    const start = this.brackets.pop();
    if (start === undefined || start + 1 === from) return;
    LINK_TARGET.lastIndex = this.at;
    const url = wholeAddress(withoutHiddenMarks(LINK_TARGET.exec(this.source)?.[1] ?? ''));
    if (!url) return;
    this.at = LINK_TARGET.lastIndex;
    this.hide(start, start + 1);
    this.hide(from, this.at);
    this.spans.push({ type: 'text_link', url, from: start, to: from });
    // A link holds no other.
    this.brackets.length = 0;
  }

  private close(key: string, type: Entity['type'], from: number, to: number, width: number): void {
    this.open.delete(key);
    this.hide(from, from + width);
    this.hide(to, to + width);
    this.spans.push({ type, from, to });
  }

  private hide(from: number, to: number): void {
    this.hidden.fill(1, from, to);
  }

  private lineEnd(from: number): number {
    const end = this.source.indexOf('\n', from);
    return end === -1 ? this.source.length : end;
  }

  private result(): Reading {
    const { source, hidden } = this;
    const places = new Uint32Array(source.length + 1);
    let text = '';
    for (let at = 0; at < source.length; at++) {
      const character = source.charAt(at);
      // The composer's invisible marks are no part of the text, even in code.
      if (!hidden[at] && character !== OPENS && character !== CLOSES) text += character;
      places[at + 1] = text.length;
    }
    const entities = this.spans.flatMap(({ from, to, type, ...details }) => {
      const offset = places[from] ?? 0;
      const length = (places[to] ?? 0) - offset;
      return length > 0 ? { type, offset, length, ...details } : [];
    });
    return { text, entities, places };
  }
}
