import { characters, fitsBytes, isBlank } from '../characters.ts';
import type { Entity, Formatted } from '../models.ts';
import { endOf, hrefOf, isDetected, sliceFormatted } from './entities.ts';

/**
 * Cuts a text into parts of at most `limit` characters: after a paragraph, else a line, else a word. Each has its
 * share of the entities, less those that the server finds by itself. Only blank parts are dropped.
 */
export function splitFormatted({ text, entities }: Formatted, limit: number): Formatted[] {
  const cuts = findCuts(text, limit);
  const kept = entities.flatMap((entity): Entity | [] => {
    if (!isDetected(entity)) return entity;
    // Half an address would lead somewhere else.
    const url = cuts.some((cut) => cut > entity.offset && cut < endOf(entity)) && hrefOf(text, entity);
    return url ? { ...entity, type: 'text_link', url } : [];
  });
  return cuts
    .map((cut, index) => sliceFormatted({ text, entities: kept }, cuts[index - 1] ?? 0, cut))
    .filter((part) => !isBlank(part.text));
}

/** Where each part ends. */
function findCuts(text: string, limit: number): number[] {
  const all = characters(text);
  const cuts: number[] = [];
  for (let start = 0; start < all.length;) {
    const room = all.slice(start, start + limit);
    while (room.length > 1 && !fitsBytes(room.join(''), limit)) room.pop();
    const length =
      start + room.length === all.length ? room.length : bestLength(room, all[start + room.length]);
    cuts.push((cuts.at(-1) ?? 0) + room.slice(0, length).join('').length);
    start += length;
  }
  return cuts;
}

function bestLength(room: string[], next = ''): number {
  const isBreak = (at: number): boolean => room[at]?.includes('\n') ?? false;
  const after = (test: (at: number) => boolean): number => room.findLastIndex((_, at) => test(at)) + 1;
  const paragraph = after((at) => isBreak(at) && isBreak(at - 1));
  const line = after(isBreak);
  const word = after((at) => /[\s。，、]/.test(room[at] ?? ''));
  // A break near the start would make too many parts.
  if (paragraph > room.length / 3) return paragraph;
  if (line > room.length / 2) return line;
  return word === 0 || /\s/.test(next) ? room.length : word;
}
