import { z } from 'zod';
import { refuse } from '../../api/errors.ts';
import { pageOf, paging, readCursor, toPage, TOP } from '../../api/pages.ts';
import { rest, router } from '../../api/trpc.ts';
import { transact } from '../../events/transact.ts';
import { id, ok, Ok, time } from '../../shared/models.ts';
import { clearCookies } from '../cookies.ts';
import { procedure } from '../deps.ts';
import { endSessions } from '../sessions.ts';

const Session = z
  .object({
    id,
    device: z.string().describe('The User-Agent that signed in.'),
    ip: z.string().describe('The address that it was last used from.'),
    first_ip: z.string().describe('The address that it signed in from.'),
    created_at: time,
    last_used_at: time.describe('To within a minute.'),
    current: z.boolean(),
  })
  .meta({ id: 'Session' });

export const sessionsRouter = router({
  list: procedure
    .meta(rest('GET /sessions', 'The devices that are signed in to your account, newest first'))
    .input(z.object(paging).prefault({}))
    .output(pageOf(Session))
    .query(async ({ ctx: { deps, me, session }, input }) => {
      const [before] = readCursor(input.cursor, [TOP]);
      const rows = await deps.db
        .selectFrom('sessions')
        .selectAll()
        .where('user_id', '=', me)
        .where('id', '<', before)
        .where('expires_at', '>', new Date())
        .orderBy('id', 'desc')
        .limit(input.limit + 1)
        .execute();
      return toPage(
        rows.map((row) => ({ ...row, current: row.id === session.id })),
        input.limit,
        (row) => [row.id],
      );
    }),

  end: procedure
    .meta(rest('DELETE /sessions/{session_id}', 'Sign a device out', { refuses: ['session_not_found'] }))
    .input(z.object({ session_id: id }))
    .output(Ok)
    .mutation(async ({ ctx, input }) => {
      const ended = await transact(ctx.deps, (tx) =>
        endSessions(tx, (row) => row('user_id', '=', ctx.me).and('id', '=', input.session_id)),
      );
      if (ended === 0) refuse('session_not_found', 'You have no such session.');
      if (input.session_id === ctx.session.id) clearCookies(ctx);
      return ok;
    }),

  endOthers: procedure
    .meta(rest('DELETE /sessions', 'Sign every other device out'))
    .output(Ok)
    .mutation(async ({ ctx: { deps, me, session } }) => {
      await transact(deps, (tx) =>
        endSessions(tx, (row) => row('user_id', '=', me).and('id', '!=', session.id)),
      );
      return ok;
    }),
});
