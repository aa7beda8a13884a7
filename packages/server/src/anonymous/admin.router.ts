import { z } from 'zod';
import { recordAction } from '../accounts/admins.ts';
import { pageOf, paging, readCursor, toPage, TOP } from '../api/pages.ts';
import { rest, router } from '../api/trpc.ts';
import { id, time } from '../shared/models.ts';
import { adminProcedure } from './deps.ts';
import { Status } from './models.ts';
import { sweepAnonymous } from './sweep.ts';

export const anonymousAdminRouter = router({
  list: adminProcedure
    .meta(rest('GET /admin/anonymous-chats', 'Anonymous chats, newest first; never their messages'))
    .input(z.object(paging).prefault({}))
    .output(
      pageOf(
        z.object({
          id,
          token: z.string().describe('Masked, as in `5*****2708`.'),
          status: Status,
          created_at: time,
        }),
      ),
    )
    .query(async ({ ctx: { deps }, input }) => {
      const [before] = readCursor(input.cursor, [TOP]);
      const rows = await deps.db
        .selectFrom('anonymous_chats')
        .select(['id', 'status', 'created_at', 'token'])
        .where('id', '<', before)
        .orderBy('id', 'desc')
        .limit(input.limit + 1)
        .execute();
      const masked = rows.map((row) => ({
        ...row,
        token: `${row.token.charAt(0)}*****${row.token.slice(-4)}`,
      }));
      return toPage(masked, input.limit, (row) => [row.id]);
    }),

  sweep: adminProcedure
    .meta(rest('POST /admin/anonymous-chats/sweep', 'Erase every closed chat, then close the expired ones'))
    .output(z.object({ erased: z.int(), closed: z.int() }))
    .mutation(async ({ ctx: { deps, me } }) => {
      await recordAction(deps.db, me, 'sweep_anonymous_chats');
      return sweepAnonymous(deps, 0);
    }),
});
