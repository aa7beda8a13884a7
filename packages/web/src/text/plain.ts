import { parseMarks, type Span } from './format.ts';

/** A message's text without its formatting marks, for previews and quotes. */
export function plainText(content: string): string {
  return /[*_`]/.test(content) ? join(parseMarks(content)).trim() : content;
}

function join(spans: Span[]): string {
  return spans
    .map((span) => ('spans' in span ? join(span.spans) : span.text + (span.type === 'block' ? '\n' : '')))
    .join('');
}
