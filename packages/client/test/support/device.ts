import { expect } from 'vitest';
import type { Person, World } from '../../../server/test/support/harness.ts';
import type { LiveOptions, Outgoing, OutboxStore } from '../../src/index.ts';

export type Device = Awaited<ReturnType<typeof openDevice>>;

/** A live view that is caught up, behind a network that the test controls. */
export async function openDevice(world: World, person: Person, options: LiveOptions = {}, node = world.url) {
  const network = await world.proxy(node);
  const client = world.connect({ url: network.url, token: person.token });
  const live = client.live(options);
  const heard: string[] = [];
  live.onMessage(({ content }) => heard.push(content));
  await live.ready;

  return {
    person,
    network,
    api: client.api,
    live,
    heard,
    chat: (chat_id: number) => live.state.chats.get(chat_id)?.chat,
    shown: (chat_id: number) =>
      live.state.chats
        .get(chat_id)
        ?.history?.messages.flatMap(({ system, content }) => (system ? [] : content)),

    async goOffline() {
      network.down();
      await expect.poll(() => live.state.connection, { interval: 5 }).not.toBe('online');
    },

    goOnline() {
      network.up();
      live.wake();
    },
  };
}

/** Like IndexedDB, it keeps copies and gives them back in an order of its own. */
export function memoryStore() {
  const entries = new Map<string, Outgoing>();
  const store: OutboxStore = {
    load: async () => structuredClone([...entries.values()].reverse()),
    put: async (entry) => void entries.set(entry.client_id, structuredClone(entry)),
    delete: async (client_id) => void entries.delete(client_id),
  };
  return { ...store, entries };
}
