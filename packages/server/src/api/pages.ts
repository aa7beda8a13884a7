import { z } from 'zod';
import { MAX_PAGE_SIZE } from '../shared/limits.ts';
import { refuse } from './errors.ts';

export const paging = {
  cursor: z.string().max(100).nullish().describe('The `next_cursor` of the page before.'),
  limit: z.int().min(1).max(MAX_PAGE_SIZE).default(50),
};

export interface Page<T> {
  items: T[];
  next_cursor: string | null;
}

export function pageOf<T extends z.ZodType>(
  item: T,
): z.ZodObject<{ items: z.ZodArray<T>; next_cursor: z.ZodNullable<z.ZodString> }> {
  return z.object({ items: z.array(item), next_cursor: z.string().nullable() });
}

/** Takes up to `limit + 1` rows: the extra one only shows that there is a next page. */
export function toPage<T>(rows: T[], limit: number, position: (row: T) => number[]): Page<T> {
  const items = rows.slice(0, limit);
  const last = items.at(-1);
  return { items, next_cursor: rows.length > limit && last ? writeCursor(position(last)) : null };
}

function writeCursor(position: number[]): string {
  return position.join('_');
}

export function readCursor<const T extends number[]>(
  cursor: string | null | undefined,
  start: T,
): { [K in keyof T]: number } {
  const parts = cursor ? cursor.split('_') : undefined;
  if (parts && (parts.length !== start.length || !parts.every((part) => /^\d{1,15}$/.test(part)))) {
    refuse('invalid_cursor', 'cursor is not one that this list gave out.', { field: 'cursor' });
  }
  return (parts?.map(Number) ?? start) as { [K in keyof T]: number };
}

/** Above every id, counter and time in milliseconds: where a descending list starts. */
export const TOP = 200_000_000_000_000;
