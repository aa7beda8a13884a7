import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { holdUsers, loadUser, lockQuotas } from '../accounts/users.ts';
import { refuse } from '../api/errors.ts';
import { exactlyOne, text } from '../api/fields.ts';
import { rest, router } from '../api/trpc.ts';
import { accessMessage, lockChat, requireNotSystem } from '../chats/access.ts';
import type { Db } from '../db/connect.ts';
import { id, type Chat, type Message } from '../shared/models.ts';
import { procedure, type ModerationDeps } from './deps.ts';
import { Copy } from './models.ts';

interface Complaint {
  reporter_id: number;
  reason: string;
}

interface Subject {
  user_id: number;
  chat?: Pick<Chat, 'type' | 'title'>;
  message?: Message;
}

interface Filed {
  id: number;
  repeated: boolean;
}

export const reportsRouter = router({
  create: procedure
    .meta(
      rest('POST /reports', "Report a message or a person to the server's admins", {
        creates: 'maybe',
        limit: 'reports',
        refuses: ['missing_field', 'user_not_found', 'chat_not_found', 'message_not_found', 'system_message'],
      }),
    )
    .input(
      z.object({
        chat_id: id.optional().describe('With `message_id`.'),
        message_id: id.optional(),
        user_id: id.optional(),
        reason: text(1000).nullish(),
      }),
    )
    .output(z.object({ id }))
    .mutation(async ({ ctx: { deps, me, reply }, input }) => {
      exactlyOne(input, 'message_id', 'user_id');
      const complaint = { reporter_id: me, reason: input.reason ?? '' };
      const report = await (input.user_id
        ? reportPerson(deps, complaint, input.user_id)
        : reportMessage(deps, complaint, input));
      if (report.repeated) reply?.existing();
      return { id: report.id };
    }),
});

function reportPerson(deps: ModerationDeps, complaint: Complaint, user_id: number): Promise<Filed> {
  return deps.locks.onUser(complaint.reporter_id, async ({ db }) => {
    await lockQuotas(db, complaint.reporter_id);
    return file({ ...deps, db }, complaint, { user_id });
  });
}

function reportMessage(
  deps: ModerationDeps,
  complaint: Complaint,
  { chat_id, message_id }: { chat_id?: number; message_id?: number },
): Promise<Filed> {
  if (!chat_id || !message_id) refuse('missing_field', 'chat_id is required.', { field: 'chat_id' });
  // Under the chat's lock, the message cannot let go of its files before the report holds them.
  return deps.locks.onChat(chat_id, async (tx) => {
    await holdUsers(tx.db, [complaint.reporter_id]);
    const chat = await lockChat(tx, complaint.reporter_id, chat_id);
    const message = await accessMessage(tx.db, chat, message_id);
    requireNotSystem(message);
    return file({ ...deps, db: tx.db }, complaint, { user_id: message.sender, chat, message });
  });
}

async function file(deps: ModerationDeps, complaint: Complaint, subject: Subject): Promise<Filed> {
  const { db } = deps;
  const { user_id, chat = null, message = null } = subject;
  if (user_id === complaint.reporter_id) {
    refuse('invalid_input', 'You cannot report yourself.', { field: message ? 'message_id' : 'user_id' });
  }
  const copy = Copy.parse({ user: await loadUser(deps, complaint.reporter_id, user_id), chat, message });
  const earlier = await findSame(db, complaint, user_id, copy);
  if (earlier) return { id: earlier, repeated: true };

  const report = await db
    .insertInto('reports')
    .values({
      ...complaint,
      user_id,
      message_id: message?.id,
      copy: JSON.stringify(copy),
      created_at: new Date(),
    })
    .returning('id')
    .executeTakeFirstOrThrow();
  const files =
    message?.attachments.map((attachment) => ({ report_id: report.id, file_id: attachment.id })) ?? [];
  if (files.length > 0) await db.insertInto('report_files').values(files).execute();
  return { id: report.id, repeated: false };
}

/** An open report that says the very same. After an edit, the message is new evidence. */
async function findSame(
  db: Db,
  complaint: Complaint,
  user_id: number,
  copy: Copy,
): Promise<number | undefined> {
  const open = await db
    .selectFrom('reports')
    .select(['id', 'copy'])
    .where((row) => row.and({ ...complaint, user_id, message_id: copy.message?.id ?? null }))
    .where('outcome', 'is', null)
    .execute();
  return open.find((report) => isDeepStrictEqual(Copy.parse(report.copy), copy))?.id;
}
