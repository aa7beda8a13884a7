import { z } from 'zod';
import { adminProcedure, recordAction } from '../admin/procedure.ts';
import { id, time } from '../models.ts';
import { pageOf, paging, readCursor, toPage, TOP } from '../pages.ts';
import { rest, router } from '../trpc.ts';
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
    .query(async ({ ctx: { app }, input }) => {
      const [before] = readCursor(input.cursor, [TOP]);
      const rows = await app.db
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
    .mutation(async ({ ctx: { app, me } }) => {
      await recordAction(app.db, me, 'sweep_anonymous_chats');
      return sweepAnonymous(app, 0);
    }),
});
