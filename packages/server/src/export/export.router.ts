import { z } from 'zod';
import { requireOwnOrigin, rest, router } from '../api/trpc.ts';
import { isHidden } from '../chats/access.ts';
import { contents, filesOf } from './contents.ts';
import { procedure } from './deps.ts';

export const ExportChoices = z.object({
  language: z
    .string()
    .trim()
    .toLowerCase()
    .pipe(z.enum(['en', 'fa', 'ar']))
    .default('en')
    .describe('Of the HTML pages: en, fa or ar.'),
  time_zone: z
    .string()
    .trim()
    .max(64)
    .refine(isTimeZone, 'must be a time zone like Asia/Tehran')
    .default('UTC'),
});

export const exportRouter = router({
  summary: procedure
    .meta(
      rest('GET /export/summary', 'What your export would hold; refused if you have none left this hour', {
        limit: 'searches',
      }),
    )
    .output(z.object({ chats: z.int(), files: z.int(), file_bytes: z.int() }))
    .query(async ({ ctx: { deps, me } }) => {
      await deps.limits.check('exports', me);
      const chatCount = deps.db
        .selectFrom('members')
        .select(({ fn }) => fn.countAll<number>().as('count'))
        .where('user_id', '=', me)
        .where((eb) => eb.not(isHidden));
      return deps.db
        .selectFrom('files')
        .where(filesOf(me))
        .select((eb) => [
          chatCount.$asScalar().as('chats'),
          eb.fn.countAll<number>().as('files'),
          eb.cast<number>(eb.fn.coalesce(eb.fn.sum('size'), eb.lit(0)), 'bigint').as('file_bytes'),
        ])
        .executeTakeFirstOrThrow();
    }),

  /** Its output is a stream, so it is of use only through `GET /api/export`. */
  archive: procedure.input(ExportChoices).query(async ({ ctx, input }) => {
    const { deps, me } = ctx;
    // A link on another site could otherwise start a download of everything, and use up the limit.
    if (!ctx.caller.bearer) requireOwnOrigin(ctx);
    await deps.limits.spend('exports', me);
    return {
      name: `payam-${new Date().toISOString().slice(0, 10)}.zip`,
      entries: () => contents(deps, me, input),
    };
  }),
});

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone }));
  } catch {
    return false;
  }
}
