import type { Db } from './connect.ts';

/** A secret made on first use. It lives in the database, so that all nodes agree on it and backups hold it. */
export async function loadOrCreateKey(db: Db, name: string, make: () => string): Promise<string> {
  await db
    .insertInto('keys')
    .values({ name, value: make() })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  const key = await db.selectFrom('keys').select('value').where('name', '=', name).executeTakeFirstOrThrow();
  return key.value;
}
