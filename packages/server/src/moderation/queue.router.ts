import { z } from 'zod';
import { recordAction } from '../accounts/admins.ts';
import { setBanned } from '../accounts/people/ban.ts';
import { refuse } from '../api/errors.ts';
import { pageOf, paging, readCursor, toPage, TOP } from '../api/pages.ts';
import { rest, router } from '../api/trpc.ts';
import { deleteMessages } from '../chats/messages/deletion.ts';
import type { Db } from '../db/connect.ts';
import { anyOf } from '../db/expressions.ts';
import { collectFiles, toAttachment } from '../files/files.ts';
import { id, ok, Ok, type Attachment } from '../shared/models.ts';
import { adminProcedure } from './deps.ts';
import { Copy, Outcome, Report } from './models.ts';

export const reportQueueRouter = router({
  list: adminProcedure
    .meta(rest('GET /admin/reports', 'Reports, newest first, each with its copy of what was reported'))
    .input(z.object({ status: z.enum(['open', 'resolved']).default('open'), ...paging }).prefault({}))
    .output(pageOf(Report))
    .query(async ({ ctx: { deps }, input }) => {
      const [before] = readCursor(input.cursor, [TOP]);
      const rows = await deps.db
        .selectFrom('reports')
        .innerJoin('users as reporter', 'reporter.id', 'reporter_id')
        .innerJoin('users as subject', 'subject.id', 'user_id')
        .selectAll('reports')
        .select(['reporter.username as reporter_username', 'subject.banned', 'subject.deleted'])
        .where('outcome', input.status === 'open' ? 'is' : 'is not', null)
        .where('reports.id', '<', before)
        .orderBy('reports.id', 'desc')
        .limit(input.limit + 1)
        .execute();
      const filesOf = await loadFiles(
        deps.db,
        rows.map((row) => row.id),
      );
      const reports = rows.map(({ copy, banned, deleted, ...report }): Report => {
        const { user, chat, message } = Copy.parse(copy);
        return {
          ...report,
          chat,
          user: { ...user, banned, deleted },
          message: message && { ...message, attachments: filesOf(report.id) },
        };
      });
      return toPage(reports, input.limit, (report) => [report.id]);
    }),

  resolve: adminProcedure
    .meta(
      rest(
        'PATCH /admin/reports/{report_id}',
        'Dismiss a report, delete its message, or also ban the account',
        {
          refuses: ['report_not_found', 'report_resolved', 'user_not_found', 'last_admin'],
        },
      ),
    )
    .input(z.object({ report_id: id, outcome: Outcome }))
    .output(Ok)
    .mutation(async ({ ctx: { deps, me }, input: { report_id, outcome } }) => {
      const report = await deps.db
        .selectFrom('reports')
        .selectAll()
        .where('id', '=', report_id)
        .executeTakeFirst();
      if (!report) refuse('report_not_found', 'There is no such report.');
      const { user_id } = report;
      const { message } = Copy.parse(report.copy);
      if (outcome === 'delete' && !message) {
        refuse('invalid_input', 'That report is of a person, and has no message to delete.', {
          field: 'outcome',
        });
      }
      const files = await deps.locks.onUser(user_id, async (tx) => {
        const resolving = tx.db
          .updateTable('reports')
          .set({ outcome, resolved_at: new Date() })
          .where('outcome', 'is', null);
        if (!(await resolving.where('id', '=', report_id).returning('id').executeTakeFirst())) {
          refuse('report_resolved', 'That report has been dealt with already.');
        }
        await recordAction(tx.db, me, `report_${outcome}`, { user_id, detail: `#${report_id}` });
        if (outcome === 'dismiss') return [];

        // Whoever else reported the same thing has been answered too.
        await resolving.where((row) => row.and({ user_id, message_id: report.message_id })).execute();
        if (outcome === 'ban') await setBanned(tx, deps, { admin_id: me, user_id, banned: true });
        return message ? deleteMessages(tx, message.chat_id, [message.id]) : [];
      });
      await collectFiles(deps, files);
      return ok;
    }),
});

async function loadFiles(db: Db, report_ids: number[]): Promise<(report_id: number) => Attachment[]> {
  const files = await db
    .selectFrom('report_files')
    .innerJoin('files', 'files.id', 'file_id')
    .selectAll()
    .where('report_id', '=', anyOf(report_ids))
    .orderBy('file_id')
    .execute();
  return (report_id) => files.filter((file) => file.report_id === report_id).map(toAttachment);
}
