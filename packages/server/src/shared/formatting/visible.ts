import type { Entity, Formatted } from '../models.ts';
import { endOf, merge } from './entities.ts';
import { parseMessage } from './parse.ts';

/** Stands for a spoiler, whatever its length, where it cannot be uncovered. */
const COVER = '▒▒▒▒';

/** A message, or one on its way. One that an older client stored has neither `formatted` nor `entities`. */
export interface Written {
  content: string;
  formatted?: Formatted | null | undefined;
  entities?: Entity[] | undefined;
}

/** What a reader sees of a message. */
export function formattedOf({ content, formatted, entities }: Written): Formatted {
  const reading = formatted === undefined ? parseMessage(content, entities) : formatted;
  return reading ?? { text: content, entities: [] };
}

/** For a notification, a quote or a list: no marks, and spoilers covered. */
export function previewText(message: Written): string {
  const { text, entities } = formattedOf(message);
  let [shown, from] = ['', 0];
  for (const spoiler of merge(entities.filter(({ type }) => type === 'spoiler'))) {
    shown += text.slice(from, spoiler.offset) + COVER;
    from = endOf(spoiler);
  }
  return shown + text.slice(from);
}

export function mentions(message: Written, user_id: number): boolean {
  return formattedOf(message).entities.some((entity) => entity.user_id === user_id);
}
