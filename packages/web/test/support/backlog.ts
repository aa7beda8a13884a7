import type { World } from '../../../server/test/support/harness.ts';

const ROWS_PER_INSERT = 5000;
const TEXTS = [
  'ok',
  'سلام، حالت چطور است؟',
  'two\nlines',
  'A longer one, which wraps. '.repeat(6),
  '👍 fine',
];

/** Message `n` of a backlog. Their heights differ, as real ones' do. */
const backlogText = (n: number) => `#${n} ${TEXTS[n % TEXTS.length]}`.trim();

/** Writes `count` messages straight into an empty chat, ten minutes apart. Everyone has read up to `read_seq`. */
export async function writeBacklog(
  world: World,
  chat_id: number,
  sender: number,
  count: number,
  read_seq = count,
) {
  const { db } = world.parts;
  const now = Date.now();
  for (let from = 1; from <= count; from += ROWS_PER_INSERT) {
    const rows = Array.from({ length: Math.min(ROWS_PER_INSERT, count - from + 1) }, (_, index) => {
      const seq = from + index;
      const created_at = new Date(now - (count - seq) * 600_000);
      return { chat_id, seq, version: seq, sender, content: backlogText(seq), created_at };
    });
    await db.insertInto('messages').values(rows).execute();
  }
  await db.updateTable('chats').set({ seq: count }).where('id', '=', chat_id).execute();
  await db.updateTable('members').set({ read_seq }).where('chat_id', '=', chat_id).execute();
}
