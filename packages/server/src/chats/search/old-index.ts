import { sql } from 'kysely';
import type { Db } from '../../db/connect.ts';
import type { EventBus } from '../../events/bus.ts';
import { transact } from '../../events/transact.ts';
import type { Jobs } from '../../queue/jobs.ts';
import type { Queue } from '../../queue/queue.ts';
import { indexedWords } from './words.ts';

const KIND = 'index_old_messages';
const BATCH = 500;

interface Progress {
  up_to: number;
}

/** Indexes messages again, newest first. A migration adds the first job, and each adds the next. */
export function indexOldMessages(parts: { db: Db; bus: EventBus; queue: Queue }): void {
  const jobs: Jobs<Progress> = parts.queue.define<Progress>({
    name: KIND,
    concurrency: 1,
    attempts: 1000,
    limit: 10,
    backoffMs: 1000,
    async run({ up_to }) {
      const lowest = await indexBatch(parts.db, up_to);
      if (lowest)
        await transact(parts, (tx) => jobs.add(tx, [{ key: 'all', payload: { up_to: lowest - 1 } }]));
    },
  });
}

/** Messages up to this id may still have the first release's index. It is 0 once none has. */
export async function oldIndexEnd(db: Db): Promise<number> {
  const job = await db.selectFrom('jobs').select('payload').where('kind', '=', KIND).executeTakeFirst();
  return (job?.payload as Progress | undefined)?.up_to ?? 0;
}

/** Returns the lowest id that it read, unless no messages are left. A row whose words stay is not rewritten. */
async function indexBatch(db: Db, up_to: number): Promise<number | undefined> {
  const messages = await db
    .selectFrom('messages')
    .select(['id', 'chat_id', 'content', 'formatted', 'attachments', 'system'])
    .where('id', '<=', up_to)
    .orderBy('id', 'desc')
    .limit(BATCH)
    .execute();
  const rows = messages
    .filter((message) => !message.system)
    .map((message) => ({
      id: message.id,
      content: message.content,
      words: indexedWords(message.chat_id, message),
    }));
  // Raw: Kysely cannot name a record set's columns. A message edited or deleted meanwhile is left as it is.
  await sql`
    update messages set words = fresh.words
    from json_to_recordset(${JSON.stringify(rows)}) as fresh(id bigint, content text, words tsvector)
    where messages.id = fresh.id and messages.content = fresh.content and not deleted
      and messages.words is distinct from fresh.words`.execute(db);
  return messages.length === BATCH ? messages.at(-1)?.id : undefined;
}
