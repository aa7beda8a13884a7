import { isUnexpired } from '../db/expressions.ts';
import { type Tables } from '../db/tables.ts';
import { namedIn } from '../shared/messages.ts';
import { extname } from 'node:path';
import { expressionBuilder, type Expression, type SqlBool } from 'kysely';
import { loadUser, loadUsers, withUsers } from '../accounts/users.ts';
import { MESSAGE } from '../chats/columns.ts';
import { listAllChats } from '../chats/summaries.ts';
import type { Db } from '../db/connect.ts';
import { filesSeenBy } from '../files/files.ts';
import type { ZipEntry } from '../files/zip.ts';
import { Chat, type Message, type User } from '../shared/models.ts';
import type { ExportDeps } from './deps.ts';
import { Pages } from './html.ts';
import { chatPage, filePath } from './paths.ts';
import type { WORDING } from './wording.ts';

/** Messages in one query, and on one page. */
const BATCH = 1000;

export interface Choices {
  language: keyof typeof WORDING;
  time_zone: string;
}

/** For the row of `files` at hand: it is in one of the user's chats, whoever sent it. */
export function filesOf(user_id: number): Expression<SqlBool> {
  return expressionBuilder<Tables, 'files'>()('id', 'in', filesSeenBy(user_id));
}

/** Everything that the user can see in the app, and no more. No connection is held while the reader is slow. */
export async function* contents(
  deps: ExportDeps,
  user_id: number,
  choices: Choices,
): AsyncGenerator<ZipEntry> {
  const { db } = deps;
  const me = await loadUser(deps, user_id, user_id);
  const people = new Map<number, User>([[user_id, me]]);
  const loadPeople = async (ids: number[]): Promise<void> => {
    const missing = [...new Set(ids)].filter((id) => !people.has(id));
    if (missing.length > 0)
      for (const user of await loadUsers(deps, user_id, missing)) people.set(user.id, user);
  };
  const pages = new Pages(choices.language, choices.time_zone, me, people);

  const rows = await db
    .selectFrom('contacts')
    .select(['user_id', 'contact_id', 'contact_name'])
    .where('user_id', '=', user_id)
    .orderBy('contact_name')
    .execute();
  const contacts = await withUsers(deps, user_id, rows, (row) => row.contact_id);
  const chats = (await listAllChats(db, user_id)).map((chat) => Chat.parse(chat));
  await loadPeople(chats.flatMap((chat) => chat.people));

  const avatar = me.image && (await deps.storage.read(me.image.replace(/.*\//, '')));
  const photo = avatar ? `photo${extname(me.image ?? '')}` : undefined;
  if (avatar && photo) yield { name: photo, bytes: avatar, store: true };
  const assistant = !(await deps.transcript(user_id).next()).done;
  yield { name: 'index.html', bytes: pages.index(chats, contacts, { photo, assistant }) };
  yield { name: 'profile.json', bytes: JSON.stringify(me, null, 2) };
  yield { name: 'contacts.json', bytes: jsonList(contacts) };
  const invitations = await db
    .selectFrom('invitations')
    .select(['id', 'created_at', 'expires_at', 'max_uses', 'uses', 'group_ids'])
    .where('created_by', '=', user_id)
    .orderBy('id')
    .execute();
  if (invitations.length > 0) yield { name: 'invitations.json', bytes: jsonList(invitations) };
  yield { name: 'chats.json', bytes: jsonList(chats) };

  for (const chat of chats) {
    let number = 0;
    for await (const { messages, isLast } of batches(db, user_id, chat.id)) {
      await loadPeople(messages.flatMap(namedIn));
      yield { name: chatPage(chat.id, ++number), bytes: pages.chat(chat, messages, number, isLast) };
    }
    yield {
      name: `chats/${chat.id}/messages.json`,
      bytes: jsonList(withPaths(batches(db, user_id, chat.id))),
    };
  }
  yield { name: 'people.json', bytes: jsonList(people.values()) };
  for (const hooks of deps.accountHooks) {
    const files = (await hooks.onExport?.(db, user_id)) ?? {};
    for (const [name, bytes] of Object.entries(files)) yield { name, bytes };
  }
  if (assistant) {
    yield { name: 'assistant.html', bytes: pages.assistant(deps.transcript(user_id)) };
    yield { name: 'assistant.json', bytes: jsonList(deps.transcript(user_id)) };
  }

  for (const file of await db
    .selectFrom('files')
    .select(['id', 'name', 'key'])
    .where(filesOf(user_id))
    .orderBy('id')
    .execute()) {
    const bytes = await deps.storage.read(file.key);
    if (bytes) yield { name: filePath(file), bytes, store: true };
  }
}

type Batch = { messages: Message[]; isLast: boolean };

/** Membership is checked for each batch, so that someone removed meanwhile gets no more. */
async function* batches(db: Db, user_id: number, chat_id: number): AsyncGenerator<Batch> {
  for (let after: number | undefined = 0; after !== undefined;) {
    const rows: Message[] = await db
      .selectFrom('messages')
      .select(MESSAGE)
      .where('chat_id', '=', chat_id)
      .where('seq', '>', after)
      .where('deleted', '=', false)
      .where(isUnexpired)
      .where(
        'seq',
        '>',
        db
          .selectFrom('members')
          .select('cleared_seq')
          .where('chat_id', '=', chat_id)
          .where('user_id', '=', user_id),
      )
      .orderBy('seq')
      .limit(BATCH + 1)
      .execute();
    const isLast = rows.length <= BATCH;
    yield { messages: rows.slice(0, BATCH), isLast };
    after = isLast ? undefined : rows[BATCH - 1]?.seq;
  }
}

async function* withPaths(all: AsyncIterable<Batch>): AsyncGenerator<object> {
  for await (const { messages } of all) {
    for (const message of messages) {
      yield {
        ...message,
        attachments: message.attachments.map((file) => ({ ...file, path: filePath(file) })),
      };
    }
  }
}

/** A JSON array with an item on each line, in pieces large enough to compress well. */
async function* jsonList(items: Iterable<object> | AsyncIterable<object>): AsyncGenerator<string> {
  let [text, separator] = ['[', '\n'];
  for await (const item of items) {
    text += separator + JSON.stringify(item);
    separator = ',\n';
    if (text.length < 65_536) continue;
    yield text;
    text = '';
  }
  yield `${text}\n]\n`;
}
