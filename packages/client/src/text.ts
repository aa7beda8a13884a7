/** The server refuses more than this many bytes for each character of a limit. */
const BYTES_PER_CHARACTER = 64;

/** A flag, or a character with what attaches to it: marks, joiners, skin tones, tags and joined emoji. */
const CHARACTER =
  /\r\n|\p{Cc}|(?:\p{RI}{2}|[^])(?:\u200d\p{Extended_Pictographic}|\p{Grapheme_Extend}|\p{Mc}|\p{Emoji_Modifier}|\u200d)*/gu;

/** Splits a text into what a person sees as characters. */
export function characters(text: string): string[] {
  // Firefox has had the segmenter only since 125.
  if ((Intl as Partial<typeof Intl>).Segmenter === undefined) return text.match(CHARACTER) ?? [];
  return Array.from(new Intl.Segmenter('und').segment(text), ({ segment }) => segment);
}

/** Counts what a person sees as one character, as the server does. */
export function countCharacters(text: string): number {
  return characters(text).length;
}

/** Cuts a text into messages within the limit, after a line or word where it can. Only blank parts are dropped. */
export function splitMessage(text: string, limit: number): string[] {
  const all = characters(text);
  const parts: string[] = [];
  for (let start = 0; start < all.length;) {
    const room = all.slice(start, start + limit);
    while (room.length > 1 && new Blob(room).size > limit * BYTES_PER_CHARACTER) room.pop();
    const after = (pattern: RegExp): number => {
      const end = room.findLastIndex((character) => pattern.test(character)) + 1;
      return end > room.length / 2 ? end : 0;
    };
    const length =
      start + room.length === all.length ? room.length : after(/\n/) || after(/\s/) || room.length;
    parts.push(room.slice(0, length).join(''));
    start += length;
  }
  // The server refuses a part in which nothing is visible.
  return parts.filter((part) => /[^\s\p{Default_Ignorable_Code_Point}\p{Cc}]/u.test(part));
}

/** Not `randomUUID`, which browsers withhold from pages served over plain HTTP. */
export function newClientId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(4)), (part) => part.toString(36)).join('-');
}

const VARIANTS = 'يىكةەıς٠١٢٣٤٥٦٧٨٩۰۱۲۳۴۵۶۷۸۹';
const PLAIN = 'ییکههiσ01234567890123456789';

/** A key for filtering names on screen: it ignores case, marks, separators, and Arabic against Persian forms. */
export function fold(text: string): string {
  const bare = text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]|\u0640/gu, '');
  return Array.from(bare, (letter) => PLAIN[VARIANTS.indexOf(letter)] ?? letter).join('');
}
