import { characters, fitsBytes, isBlank } from '@payam/server/shared/characters';

/** Cuts a text into messages within the limit, after a line or word where it can. Only blank parts are dropped. */
export function splitMessage(text: string, limit: number): string[] {
  const all = characters(text);
  const parts: string[] = [];
  for (let start = 0; start < all.length;) {
    const room = all.slice(start, start + limit);
    while (room.length > 1 && !fitsBytes(room.join(''), limit)) room.pop();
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
  return parts.filter((part) => !isBlank(part));
}
