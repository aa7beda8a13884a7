import type { Entity, Formatted } from '../models.ts';
import { safeUrl } from './addresses.ts';

/** Of two entities over the same text, the earlier here holds the later. */
const OUTERMOST_FIRST: Entity['type'][] = [
  'blockquote',
  'pre',
  'spoiler',
  'bold',
  'italic',
  'underline',
  'strikethrough',
  'text_link',
  'code',
  'url',
  'email',
  'mention',
  'hashtag',
  'bot_command',
];

export const endOf = ({ offset, length }: Entity): number => offset + length;

export const textOf = (text: string, entity: Entity): string => text.slice(entity.offset, endOf(entity));

/** Found in the visible text, and so written with no mark. */
export const isDetected = ({ type }: Entity): boolean =>
  OUTERMOST_FIRST.indexOf(type) >= OUTERMOST_FIRST.indexOf('url');

export const isCode = ({ type }: Entity): boolean => type === 'code' || type === 'pre';

export const isBlock = ({ type }: Entity): boolean => type === 'blockquote' || type === 'pre';

export function inOrder<E extends Entity>(entities: E[]): E[] {
  const rank = ({ type }: Entity): number => OUTERMOST_FIRST.indexOf(type);
  return entities.toSorted((a, b) => a.offset - b.offset || b.length - a.length || rank(a) - rank(b));
}

/** What lies of each entity between two places. Offsets stay as they are. */
export function clip<E extends Entity>(entities: E[], from: number, to: number): E[] {
  return entities.flatMap((entity) => {
    const offset = Math.max(entity.offset, from);
    const length = Math.min(endOf(entity), to) - offset;
    return length > 0 ? { ...entity, offset, length } : [];
  });
}

export function sliceFormatted({ text, entities }: Formatted, from: number, to: number): Formatted {
  return {
    text: text.slice(from, to),
    entities: clip(entities, from, to).map((entity) => ({ ...entity, offset: entity.offset - from })),
  };
}

/** Joins those of one kind that touch or overlap. */
export function merge(entities: Entity[]): Entity[] {
  const merged: Entity[] = [];
  const latest = new Map<string, Entity>();
  for (const entity of inOrder(entities)) {
    const kind = `${entity.type} ${entity.url} ${entity.language}`;
    const last = latest.get(kind);
    if (last && entity.offset <= endOf(last) && !isDetected(entity)) {
      last.length = Math.max(last.length, endOf(entity) - last.offset);
    } else {
      const copy = { ...entity };
      merged.push(copy);
      latest.set(kind, copy);
    }
  }
  return inOrder(merged);
}

/** Where a `url`, `text_link` or `email` leads, if that is safe to open. */
export function hrefOf(text: string, entity: Entity): string | undefined {
  const written = textOf(text, entity);
  if (entity.type === 'text_link') return safeUrl(entity.url ?? '')?.href;
  if (entity.type === 'email') return safeUrl(`mailto:${written}`)?.href;
  if (entity.type !== 'url') return undefined;
  const hasScheme = /^[a-z][a-z\d+-]*:(?!\d)/i.test(written);
  return safeUrl(hasScheme ? written : `https://${written}`)?.href;
}
