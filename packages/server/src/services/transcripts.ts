import type { Db } from '../db/connect.ts';
import type { Exchange } from '../shared/models.ts';

const BATCH = 200;

/** All that a user and their assistants have said, oldest first. */
export async function* transcript(db: Db, user_id: number): AsyncGenerator<Exchange> {
  for (let after: number | undefined = 0; after !== undefined;) {
    const rows: Exchange[] = await db
      .selectFrom('assistant_messages as said')
      .innerJoin('spaces', 'spaces.id', 'said.space_id')
      .innerJoin('subscriptions', 'subscriptions.id', 'spaces.subscription_id')
      .leftJoin('services', 'services.id', 'said.service_id')
      .select([
        'said.id',
        'spaces.name as space',
        'services.name as service',
        'role',
        'content',
        'said.created_at',
      ])
      .where('user_id', '=', user_id)
      .where('said.id', '>', after)
      .orderBy('said.id')
      .limit(BATCH)
      .execute();
    yield* rows;
    after = rows[BATCH - 1]?.id;
  }
}
