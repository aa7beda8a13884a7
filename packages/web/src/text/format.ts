import { splitLinks } from './links.ts';

export type Span =
  | { type: 'text' | 'code' | 'block' | 'mention'; text: string }
  | { type: 'link'; text: string; href: string }
  | { type: 'bold' | 'italic'; spans: Span[] };

/** A first line of one word names the language only when the closing fence has its own line too. */
const CODE = /```(?:[\w+#-]*\n(?<fenced>.+?)\n|\n?(?<block>.+?))```|(?<!`)`(?<code>[^`\n]+)`(?!`)/gs;
const BOLD = /(?<![\w*])(\*\*)(?=[^\s*])[^]+?(?<=[^\s*])\*\*(?![\w*])/;
/** Only at the edges of words, which leaves snake_case, paths and `__init__.py` as they are. */
const ITALIC = /(?<=^|[\s([«"'“*])(__?)(?=[^\s_]).+?(?<=[^\s_])\1(?![\p{L}\p{N}_/]|\.\w)/u;
const MENTION = /(?<![\w@])(@\w+)/g;

/** Reads a message's marks. A mark that is not closed stays as it was typed. */
export function parseMarks(content: string): Span[] {
  if (!/[*_`]/.test(content)) return words(content);
  const code = new Map([...content.matchAll(CODE)].map((match) => [match.index, match]));
  const mask = hideAddresses(content.replace(CODE, (found) => '\ufffc'.repeat(found.length)));

  function styled(from: number, to: number): Span[] {
    const [bold, italic] = [BOLD, ITALIC].map((pattern) => pattern.exec(mask.slice(from, to)));
    const match = bold && (!italic || bold.index < italic.index) ? bold : italic;
    if (!match) return unstyled(from, to);
    const start = from + match.index;
    const end = start + match[0].length;
    const mark = match[1]?.length ?? 0;
    const span: Span = { type: match === bold ? 'bold' : 'italic', spans: styled(start + mark, end - mark) };
    return [...unstyled(from, start), span, ...styled(end, to)];
  }

  function unstyled(from: number, to: number): Span[] {
    const spans: Span[] = [];
    for (const [start, { 0: whole, groups = {} }] of code) {
      if (start < from || start >= to) continue;
      const text = groups.code ?? groups.fenced ?? groups.block ?? '';
      spans.push(...words(content.slice(from, start)), { type: groups.code ? 'code' : 'block', text });
      from = start + whole.length;
      // A block ends its own line.
      if (!groups.code && content[from] === '\n') from++;
    }
    return [...spans, ...words(content.slice(from, to))];
  }

  return styled(0, content.length);
}

/** Blanks out links and mentions, but for the marks at their end, which may close what was opened before. */
function hideAddresses(text: string): string {
  const hide = (address: string): string => {
    const { length } = address.replace(/[*_]+$/, '');
    return 'x'.repeat(length) + address.slice(length);
  };
  return splitLinks(text)
    .map((piece) => (piece.href ? hide(piece.text) : piece.text.replace(/(?<![^\W_])@\w+/g, hide)))
    .join('');
}

function words(text: string): Span[] {
  return splitLinks(text).flatMap(({ text, href }): Span[] =>
    href
      ? [{ type: 'link', text, href }]
      : text
          .split(MENTION)
          .flatMap((part, index): Span[] =>
            part ? [{ type: index % 2 ? 'mention' : 'text', text: part }] : [],
          ),
  );
}
