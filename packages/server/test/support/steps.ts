import { afterAll } from 'vitest';
import { startWorld, type Person } from './harness.ts';

/** One world for a whole test file. */
export async function sharedWorld(...settings: Parameters<typeof startWorld>) {
  const world = await startWorld(...settings);
  afterAll(() => world.stop());
  return world;
}

/** What a refused REST reply matches. */
export function refusal(status: number, reason: string, field?: string) {
  return { status, body: { reason, ...(field && { field }) } };
}

export async function directChat(one: Person, other: Person) {
  return (await one.api.chats.create.mutate({ user_id: other.id })).id;
}

export async function groupChat(owner: Person, ...members: Person[]) {
  return (await owner.api.groups.create.mutate({ title: 'Hikers', people: members.map(({ id }) => id) })).id;
}

export function say(person: Pick<Person, 'api'>, chat_id: number, content: string, client_id?: string) {
  return person.api.messages.send.mutate({ chat_id, content, client_id });
}

/** What people wrote in a chat, oldest first. */
export async function texts(person: Person, chat_id: number) {
  const { items } = await person.api.messages.list.query({ chat_id, limit: 200 });
  return items.flatMap(({ system, content }) => (system ? [] : content)).reverse();
}

/** Follows a REST list to its end. The path already has a query string. */
export async function everyPage(person: Person, path: string) {
  const pages: any[][] = [];
  for (let cursor: string | null = ''; cursor !== null;) {
    const { body } = await person.rest('GET', `${path}&cursor=${cursor}`);
    pages.push(body.items);
    cursor = body.next_cursor;
  }
  return pages;
}
