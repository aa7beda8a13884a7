import type { Db } from '../db/connect.ts';
import type { EventBus, Notice } from './bus.ts';

/** A transaction, with the notices to publish if it commits. Lock users before chats, each in id order. */
export interface Tx {
  db: Db;
  notices: Notice[];
}

export async function transact<T>(deps: { db: Db; bus: EventBus }, work: (tx: Tx) => Promise<T>): Promise<T> {
  const notices: Notice[] = [];
  const result = await deps.db.transaction().execute((db) => work({ db, notices }));
  deps.bus.publish(...notices);
  return result;
}

/** Runs several reads against one moment of the database. */
export function snapshot<T>(db: Db, read: (db: Db) => Promise<T>): Promise<T> {
  return db.transaction().setIsolationLevel('repeatable read').setAccessMode('read only').execute(read);
}
