import { z } from 'zod';
import { pageOf, paging, readCursor, toPage, TOP } from '../api/pages.ts';
import { rest, router } from '../api/trpc.ts';
import { id, time } from '../shared/models.ts';
import { adminProcedure } from './deps.ts';
import { Load } from './load.ts';
import { settingsRoutes } from './settings.router.ts';
import { adminUsersRouter } from './users.router.ts';

const AdminAction = z
  .object({
    id,
    action: z.string(),
    admin_id: id.nullable().describe('Null for the command line.'),
    admin_username: z.string().nullable(),
    user_id: id.nullable(),
    username: z.string().nullable(),
    detail: z.string().nullable(),
    created_at: time,
  })
  .meta({ id: 'AdminAction' });

export const adminRouter = router({
  users: adminUsersRouter,

  ...settingsRoutes,

  load: adminProcedure
    .meta(rest('GET /admin/load', 'The last five minutes of load on all nodes, oldest first'))
    .output(z.object({ samples: z.array(Load) }))
    .query(({ ctx }) => ({ samples: ctx.deps.load.samples })),

  actions: adminProcedure
    .meta(rest('GET /admin/actions', 'What admins have done, newest first'))
    .input(z.object(paging).prefault({}))
    .output(pageOf(AdminAction))
    .query(async ({ ctx: { deps }, input }) => {
      const [before] = readCursor(input.cursor, [TOP]);
      const rows = await deps.db
        .selectFrom('admin_actions')
        .leftJoin('users as admin', 'admin.id', 'admin_id')
        .leftJoin('users as subject', 'subject.id', 'user_id')
        .selectAll('admin_actions')
        .select(['admin.username as admin_username', 'subject.username'])
        .where('admin_actions.id', '<', before)
        .orderBy('admin_actions.id', 'desc')
        .limit(input.limit + 1)
        .execute();
      return toPage(rows, input.limit, (row) => [row.id]);
    }),
});
