import { sql } from 'kysely';
import type { Db } from '../../db/connect.ts';
import { UNPARSED } from '../../db/unparsed.ts';
import type { EventBus } from '../../events/bus.ts';
import { transact } from '../../events/transact.ts';
import type { Jobs } from '../../queue/jobs.ts';
import type { Queue } from '../../queue/queue.ts';
import { parseMessage } from '../../shared/formatting/parse.ts';
import { resolveMentions } from './mentions.ts';

const BATCH = 1000;

interface Progress {
  up_to: number;
}

/** Raw: Kysely has no literal for jsonb. */
const isUnparsed = sql<boolean>`messages.formatted = ${JSON.stringify(UNPARSED)}::jsonb`;

/**
 * Stores the formatting of messages from before it was kept, newest first. Until then they are parsed as they are
 * read, but their mentions name nobody. The migration adds the first job, and each adds the next.
 */
export function formatOldMessages(parts: { db: Db; bus: EventBus; queue: Queue }): void {
  const jobs: Jobs<Progress> = parts.queue.define<Progress>({
    name: 'format_old_messages',
    concurrency: 1,
    attempts: 1000,
    limit: 10,
    backoffMs: 1000,
    async run({ up_to }) {
      const lowest = await formatBatch(parts.db, up_to);
      if (lowest)
        await transact(parts, (tx) => jobs.add(tx, [{ key: 'all', payload: { up_to: lowest - 1 } }]));
    },
  });
}

/** Returns the lowest id that it read, unless no messages are left. Plain messages are not rewritten. */
async function formatBatch(db: Db, up_to: number): Promise<number | undefined> {
  const rows = await db
    .selectFrom('messages')
    .select(['id', 'content', isUnparsed.as('unparsed')])
    .where('id', '<=', up_to)
    .orderBy('id', 'desc')
    .limit(BATCH)
    .execute();
  const parsed = rows.flatMap(({ id, content, unparsed }) => {
    const formatted = unparsed && parseMessage(content);
    return formatted ? { id, content, formatted } : [];
  });
  await resolveMentions(
    db,
    parsed.map(({ formatted }) => formatted),
  );
  // Raw: Kysely cannot name a record set's columns. A message that was edited meanwhile is left as it is.
  await sql`
    update messages set formatted = parsed.formatted
    from jsonb_to_recordset(${JSON.stringify(parsed)}) as parsed(id bigint, content text, formatted jsonb)
    where messages.id = parsed.id and messages.content = parsed.content and ${isUnparsed}`.execute(db);
  return rows.length === BATCH ? rows.at(-1)?.id : undefined;
}
