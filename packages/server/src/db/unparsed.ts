import type { KyselyPlugin } from 'kysely';
import { parseMessage } from '../shared/formatting/parse.ts';

/** What `messages.formatted` holds in a row that was written without it, as by an earlier release. */
export const UNPARSED = false;

export function parseIfUnparsed(row: { content?: unknown; formatted?: unknown }): void {
  if (row.formatted === UNPARSED && typeof row.content === 'string')
    row.formatted = parseMessage(row.content);
}

/** Parses such rows as they are read, so that no query has to know of them. Select `content` with `formatted`. */
export const parseOnRead: KyselyPlugin = {
  transformQuery: ({ node }) => node,
  transformResult({ result }) {
    for (const row of result.rows) parseIfUnparsed(row);
    return Promise.resolve(result);
  },
};
