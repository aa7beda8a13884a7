import { z } from 'zod';
import { rest, router } from '../api/trpc.ts';
import { checkHealth } from './checks.ts';
import { adminProcedure } from './deps.ts';
import { Check } from './findings.ts';

export const healthRouter = router({
  check: adminProcedure
    .meta(rest('GET /admin/health', 'Check HTTPS, the public address, push, storage and the last backup'))
    .output(z.object({ checks: z.array(Check) }))
    .query(async ({ ctx }) => ({ checks: await checkHealth(ctx.deps) })),
});
