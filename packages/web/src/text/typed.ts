import {
  countCharacters,
  formattedOf,
  hasHiddenMarks,
  readMarks,
  splitFormatted,
  type Outgoing,
} from '@payam/client';

export type Part = Pick<Outgoing, 'content' | 'entities'>;

/** Without the blank space around it, but with the indent of what may be code. */
export function trimTyped(typed: string): string {
  const text = typed.trimEnd().replace(/^\s*\n/, '');
  const isIndented = text.includes('\n') || /^(?: {4}|\t)/.test(text);
  // The composer's own marks, with nothing typed between them, are no message.
  if (hasHiddenMarks(text) && readMarks(text).text.trim() === '') return '';
  return isIndented ? text : text.trimStart();
}

/** What counts towards the limit: marks do not. */
export function countVisible(content: string): number {
  return countCharacters(formattedOf({ content }).text);
}

/** The messages that a text makes. It goes as it was typed if it can, and otherwise as text and entities. */
export function toParts(content: string, limit: number): Part[] {
  if (!hasHiddenMarks(content) && countCharacters(content) <= limit) return [{ content }];
  return splitFormatted(formattedOf({ content }), limit).map(({ text, entities }) => ({
    content: text,
    entities,
  }));
}
