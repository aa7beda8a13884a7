import { sql } from 'kysely';
import { z } from 'zod';
import { refuse } from '../api/errors.ts';
import { because, text } from '../api/fields.ts';
import { router } from '../api/trpc.ts';
import type { Db } from '../db/connect.ts';
import { isBlank } from '../shared/characters.ts';
import { MAX_QUESTION_LENGTH } from '../shared/limits.ts';
import { id } from '../shared/models.ts';
import type { ServicesDeps } from './deps.ts';
import { chatCompletions, noAnswer, readableText, type Endpoint } from './endpoints.ts';
import { objectsIn } from './json.ts';
import { CutOff } from './models.ts';
import { relay, servicesIn } from './relay.ts';
import { endServiceSession, serviceProcedure, type SessionRow } from './sessions.ts';

/** How much of the conversation the model is given. */
const CONTEXT = { messages: 40, characters: 32_000 };

/** The user is shown no reasoning, so only text is charged for. */
const conversation: Endpoint = { ...chatCompletions, hasOutput: (json) => readableText(json).trim() !== '' };

export interface AnswerPart {
  content: string;
  /** In a last part with no content, if the model stopped before the end. */
  finish_reason?: CutOff;
}

interface Answer {
  content: string;
  status: 'done' | 'stopped' | 'failed';
  finish_reason: CutOff | null;
}

interface Turn {
  role: 'user' | 'assistant';
  content: string;
}

export const Question = z.object({
  content: text(MAX_QUESTION_LENGTH).refine(
    (content) => !isBlank(content),
    because('message_blank', 'must not be blank'),
  ),
  service_id: id.optional().describe("The session's first service by default."),
  end_session: z.boolean().default(false).describe('Ends the session with the answer, however that ends.'),
});

const asker = serviceProcedure.meta({ service: { audience: 'internal', kind: 'model' } }).input(Question);

export const assistantRouter = router({
  /** Yields the answer as it is written. The exchange is kept once anything has come, also if it is stopped. */
  answer: asker.subscription(({ ctx, input, signal }) => converse(ctx, input, signal)),

  /** As `answer`, but yields the text alone. */
  ask: asker.subscription(async function* ({ ctx, input, signal }): AsyncGenerator<string> {
    for await (const { content } of converse(ctx, input, signal)) if (content) yield content;
  }),
});

async function* converse(
  { deps, session }: { deps: ServicesDeps; session: SessionRow },
  question: z.output<typeof Question>,
  signal: AbortSignal | undefined,
): AsyncGenerator<AnswerPart> {
  const service_id = question.service_id ?? session.service_ids[0] ?? 0;
  const answer: Answer = { content: '', status: 'stopped', finish_reason: null };
  try {
    const service = (await servicesIn(deps.db, session)).find(({ id }) => id === service_id);
    if (!service) refuse('service_not_in_session', 'This session does not include that service.');
    const context = await loadContext(deps.db, session, service_id);
    const messages = [...context, { role: 'user', content: question.content }];
    const request = { model: service.model, messages, stream: true };
    for await (const { json } of relay(deps, session, conversation, request, signal)) {
      const finish_reason = objectsIn(json.choices)[0]?.finish_reason;
      if (finish_reason) answer.finish_reason = CutOff.safeParse(finish_reason).data ?? null;
      const content = readableText(json);
      // Blank lines that follow a model's reasoning are not the start of an answer.
      if (!(answer.content ? content : content.trim())) continue;
      answer.content += content;
      yield { content };
    }
    if (signal?.aborted) return;
    if (!answer.content) refuseEmpty(answer);
    if (answer.finish_reason) yield { content: '', finish_reason: answer.finish_reason };
    else answer.status = 'done';
  } catch (error) {
    answer.status = 'failed';
    throw error;
  } finally {
    if (answer.content) await keep(deps.db, session, service_id, question.content, answer);
    if (question.end_session) await endServiceSession(deps.db, session.user_id, session.id);
  }
}

function refuseEmpty({ finish_reason }: Answer): never {
  if (finish_reason === 'length')
    refuse('answer_cut_off', 'The model reached its length limit before it wrote an answer.');
  if (finish_reason === 'content_filter')
    refuse('upstream_refused', "The model's filter withheld the answer.");
  return noAnswer();
}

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
  { content, status, finish_reason }: Answer,
): Promise<void> {
  // Raw: Kysely cannot select from a VALUES list.
  await sql`
    insert into assistant_messages (space_id, service_id, role, content, status, finish_reason, created_at)
    select id, ${service_id}, role, content, status, finish_reason, ${new Date()}
    from spaces, (values
      ('user', ${question}, 'done', null),
      ('assistant', ${content.replaceAll('\0', '')}, ${status}, ${finish_reason})
    ) turns (role, content, status, finish_reason)
    where id = ${space_id} order by role desc for key share of spaces`.execute(db);
}
