import { sql } from 'kysely';
import { z } from 'zod';
import type { Db } from '../db/connect.ts';
import { refuse } from '../errors.ts';
import { because, text } from '../fields.ts';
import { id } from '../models.ts';
import { isBlank } from '../text.ts';
import { router } from '../trpc.ts';
import { relay, servicesIn } from './relay.ts';
import { endServiceSession, serviceProcedure, type SessionRow } from './sessions.ts';

const MAX_QUESTION = 8000;
/** How much of the conversation the model is given. */
const CONTEXT = { messages: 40, characters: 32_000 };

type Status = 'done' | 'stopped' | 'failed';

interface Turn {
  role: 'user' | 'assistant';
  content: string;
}

export const Question = z.object({
  content: text(MAX_QUESTION).refine(
    (content) => !isBlank(content),
    because('message_blank', 'must not be blank'),
  ),
  service_id: id.optional().describe("The session's first service by default."),
  end_session: z.boolean().default(false).describe('Ends the session with the answer, however that ends.'),
});

export const assistantRouter = router({
  /** Yields the answer as it is written. The exchange is kept once anything has come, also if it is stopped. */
  ask: serviceProcedure
    .meta({ service: { audience: 'internal', kind: 'model' } })
    .input(Question)
    .subscription(async function* ({ ctx: { app, session }, input, signal }): AsyncGenerator<string> {
      const service_id = input.service_id ?? session.service_ids[0] ?? 0;
      let answer = '';
      let status: Status = 'stopped';
      try {
        const service = (await servicesIn(app.db, session)).find(({ id }) => id === service_id);
        if (!service) refuse('service_not_in_session', 'This session does not include that service.');
        const messages = [
          ...(await loadContext(app.db, session, service_id)),
          { role: 'user', content: input.content },
        ];
        const body = JSON.stringify({ model: service.model, messages, stream: true });
        for await (const { json } of relay(app, session, service.model, body, signal)) {
          const part = (json.choices?.[0]?.delta ?? json.choices?.[0]?.message)?.content;
          if (typeof part !== 'string' || !part) continue;
          answer += part;
          yield part;
        }
        if (!signal?.aborted) status = 'done';
      } catch (error) {
        status = 'failed';
        throw error;
      } finally {
        if (answer) await keep(app.db, session, service_id, input.content, answer, status);
        if (input.end_session) await endServiceSession(app.db, session.user_id, session.id);
      }
    }),
});

async function loadContext(db: Db, { space_id }: SessionRow, service_id: number): Promise<Turn[]> {
  const latest = await db
    .selectFrom('assistant_messages')
    .select(['role', 'content'])
    .where('space_id', '=', space_id)
    .where('service_id', '=', service_id)
    .orderBy('id', 'desc')
    .limit(CONTEXT.messages)
    .execute();
  let characters = 0;
  const fitting = latest
    .filter(({ content }) => (characters += content.length) <= CONTEXT.characters)
    .reverse();
  // Many models insist that a conversation starts with the user.
  return fitting[0]?.role === 'assistant' ? fitting.slice(1) : fitting;
}

/** Keeps nothing if the space was deleted meanwhile. */
async function keep(
  db: Db,
  { space_id }: SessionRow,
  service_id: number,
  question: string,
  answer: string,
  status: Status,
): Promise<void> {
  await sql`
    insert into assistant_messages (space_id, service_id, role, content, status, created_at)
    select id, ${service_id}, role, content, status, ${new Date()}
    from spaces, (values ('user', ${question}, 'done'), ('assistant', ${answer.replaceAll('\0', '')}, ${status})) turns (role, content, status)
    where id = ${space_id} order by role desc for key share of spaces`.execute(db);
}
