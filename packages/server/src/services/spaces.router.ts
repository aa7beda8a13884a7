import { z } from 'zod';
import { pageOf, paging, readCursor, toPage, TOP } from '../api/pages.ts';
import { rest, router } from '../api/trpc.ts';
import { transact } from '../events/transact.ts';
import { id, ok, Ok } from '../shared/models.ts';
import { procedure } from './deps.ts';
import { AssistantMessage, name, Space } from './models.ts';
import { endServiceSession, serviceProcedure, serviceSessionEnded } from './sessions.ts';
import {
  accessSpace,
  lockSubscription,
  requireActive,
  requireSpacesLeft,
  subscriptionOf,
} from './subscriptions.ts';

export const spacesRouter = router({
  create: serviceProcedure
    .meta(
      rest('POST /spaces', "Create a space, with a create_space session's token; that ends the session", {
        creates: true,
        service: { audience: 'internal', kind: 'create_space' },
        refuses: ['subscription_inactive', 'space_quota_spent'],
      }),
    )
    .input(z.object({ name }))
    .output(Space)
    .mutation(({ ctx: { deps, session }, input }) =>
      transact(deps, async (tx) => {
        const subscription = await lockSubscription(tx, session.user_id);
        await requireSpacesLeft(tx.db, subscription);
        if (!(await endServiceSession(tx.db, session.user_id, session.id))) serviceSessionEnded();
        const space = { subscription_id: subscription.id, name: input.name, created_at: new Date() };
        return tx.db.insertInto('spaces').values(space).returningAll().executeTakeFirstOrThrow();
      }),
    ),

  rename: procedure
    .meta(
      rest('PATCH /spaces/{space_id}', 'Rename a space', {
        refuses: ['subscription_inactive', 'space_not_found'],
      }),
    )
    .input(z.object({ space_id: id, name }))
    .output(Ok)
    .mutation(async ({ ctx: { deps, me }, input }) => {
      const space = await accessSpace(deps.db, me, input.space_id);
      requireActive(await subscriptionOf(deps.db, me));
      await deps.db.updateTable('spaces').set({ name: input.name }).where('id', '=', space.id).execute();
      return ok;
    }),

  delete: procedure
    .meta(
      rest('DELETE /spaces/{space_id}', 'Delete a space with its conversations and sessions', {
        refuses: ['subscription_inactive', 'space_not_found'],
      }),
    )
    .input(z.object({ space_id: id }))
    .output(Ok)
    .mutation(({ ctx: { deps, me }, input }) =>
      transact(deps, async ({ db }) => {
        // The subscription's lock, so that nothing is being charged to this space or opened in it.
        await db
          .selectFrom('subscriptions')
          .select('id')
          .where('user_id', '=', me)
          .forNoKeyUpdate()
          .execute();
        const space = await accessSpace(db, me, input.space_id);
        await db.deleteFrom('spaces').where('id', '=', space.id).execute();
        return ok;
      }),
    ),

  messages: procedure
    .meta(
      rest(
        'GET /spaces/{space_id}/messages',
        "A space's conversation with one assistant, or all, newest first",
        { refuses: ['subscription_inactive', 'space_not_found'] },
      ),
    )
    .input(z.object({ space_id: id, service_id: id.optional(), ...paging }))
    .output(pageOf(AssistantMessage))
    .query(async ({ ctx: { deps, me }, input }) => {
      const space = await accessSpace(deps.db, me, input.space_id);
      const [before] = readCursor(input.cursor, [TOP]);
      const all = deps.db
        .selectFrom('assistant_messages')
        .selectAll()
        .where('space_id', '=', space.id)
        .where('id', '<', before);
      const chosen = input.service_id ? all.where('service_id', '=', input.service_id) : all;
      return toPage(
        await chosen
          .orderBy('id', 'desc')
          .limit(input.limit + 1)
          .execute(),
        input.limit,
        (row) => [row.id],
      );
    }),
});
