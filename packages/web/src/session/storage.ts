import type { Outgoing, OutboxStore, Snapshot } from '@payam/client';
import { openDB, type DBSchema, type IDBPDatabase } from 'idb';

/** Raise it when `Snapshot` changes shape: the old snapshot is dropped, and the outbox kept. */
const VERSION = 1;

interface Schema extends DBSchema {
  snapshot: { key: number; value: Snapshot };
  outbox: { key: string; value: Outgoing };
}

let opened: Promise<IDBPDatabase<Schema>> | undefined;

function open(): Promise<IDBPDatabase<Schema>> {
  return (opened ??= openDB<Schema>('payam', VERSION, {
    upgrade(db, oldVersion) {
      if (oldVersion) db.deleteObjectStore('snapshot');
      else db.createObjectStore('outbox', { keyPath: 'client_id' });
      db.createObjectStore('snapshot');
    },
    // A newer release in another tab is waiting to upgrade.
    blocking: (_from, _to, event) => (event.target as IDBDatabase).close(),
  }));
}

/**
 * A browser may close a connection at any time, as Safari does to a tab in the background, and not always with
 * an event. So work that fails is tried once more, on a new connection.
 */
async function withConnection<Result>(work: (db: IDBPDatabase<Schema>) => Promise<Result>): Promise<Result> {
  const connection = open();
  try {
    return await work(await connection);
  } catch {
    if (opened === connection) opened = undefined;
    connection.then((db) => db.close()).catch(() => undefined);
    return work(await open());
  }
}

/** Storage that is full or forbidden costs offline use and nothing else. */
async function attempt<Result>(
  work: (db: IDBPDatabase<Schema>) => Promise<Result>,
): Promise<Result | undefined> {
  try {
    return await withConnection(work);
  } catch (error) {
    console.warn('IndexedDB is not usable', error);
    return undefined;
  }
}

export const outboxStore: OutboxStore = {
  load: async () => (await attempt((db) => db.getAll('outbox'))) ?? [],
  async put(entry) {
    await attempt((db) => db.put('outbox', entry));
  },
  delete: (client_id) => attempt((db) => db.delete('outbox', client_id)),
};

export function loadSnapshot(user_id: number): Promise<Snapshot | undefined> {
  return attempt((db) => db.get('snapshot', user_id));
}

export async function saveSnapshot(user_id: number, snapshot: Snapshot): Promise<void> {
  await attempt((db) => db.put('snapshot', snapshot, user_id));
}

export function clearSnapshot(): Promise<void> {
  return attempt((db) => db.clear('snapshot'));
}

export async function clearStored(): Promise<void> {
  await Promise.all([clearSnapshot(), attempt((db) => db.clear('outbox'))]);
}
