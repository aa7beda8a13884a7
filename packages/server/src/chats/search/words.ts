import type { Formatted } from '../../shared/models.ts';
import { looksPersian } from './arabic-script.ts';
import { emojiIn, foldWords, formsOf } from './forms.ts';

interface Indexed {
  content: string;
  formatted: Formatted | null;
  attachments: { name: string }[];
}

/**
 * One entry of the index, quoted. It stands behind its chat's id, so that a search reads only the caller's chats'
 * part of the index. Guesses have a sign of their own, which keeps them from a search for the start of a word.
 */
export function lexeme(chat: number | string, text: string, guessed = false): string {
  return `'${chat}${guessed ? '=' : '.'}${text}'`;
}

/** As a `tsvector`: a message's visible text, the addresses of its named links and the names of its files. */
export function indexedWords(chat_id: number, { content, formatted, attachments }: Indexed): string {
  let text = formatted?.text ?? content;
  for (const { url } of formatted?.entities ?? []) if (url) text += `\n${url}`;
  for (const { name } of attachments) text += `\n${name}`;

  if (/^[\n -~]*$/.test(text)) {
    const words = text.toLowerCase().match(/[a-z\d]{1,40}/g) ?? [];
    return words.map((word) => lexeme(chat_id, word)).join(' ');
  }
  const forms = formsOf(foldWords(text), looksPersian(text));
  return [
    ...forms.map(
      ({ text, guessed, places }) => lexeme(chat_id, text, guessed) + (places ? `:${places.join()}` : ''),
    ),
    ...emojiIn(text).map((emoji) => lexeme(chat_id, emoji)),
  ].join(' ');
}
