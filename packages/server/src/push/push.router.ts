import { ECDH } from 'node:crypto';
import { z } from 'zod';
import { sessionEnded } from '../accounts/sessions.ts';
import { refuse } from '../api/errors.ts';
import { because } from '../api/fields.ts';
import { rest, router } from '../api/trpc.ts';
import { brokenForeignKey } from '../db/errors.ts';
import { transact } from '../events/transact.ts';
import { ok, Ok } from '../shared/models.ts';
import { procedure } from './deps.ts';
import { isPushEndpoint } from './endpoints.ts';

const base64url = z
  .string()
  .max(200)
  .overwrite((text) => Buffer.from(text, 'base64').toString('base64url'));

const keys = z.object({
  p256dh: base64url.refine(isPublicKey, because('invalid_input', 'must hold p256dh, a P-256 public key')),
  auth: base64url.refine(
    (auth) => auth.length >= 22,
    because('invalid_input', 'must hold auth, of 16 bytes'),
  ),
});

export const pushRouter = router({
  key: procedure
    .meta(rest('GET /push/key', "This server's VAPID key, for PushManager.subscribe"))
    .output(z.object({ public_key: z.string() }))
    .query(({ ctx }) => ({ public_key: ctx.deps.pusher.publicKey })),

  subscribe: procedure
    .meta(
      rest(
        'PUT /push/subscription',
        "Set this session's push subscription, as PushSubscription.toJSON() gives it",
        { refuses: ['push_service_unknown'] },
      ),
    )
    .input(z.object({ endpoint: z.string().trim().max(2000), keys }))
    .output(Ok)
    .mutation(async ({ ctx: { deps, session }, input: { endpoint, keys } }) => {
      if (!isPushEndpoint(endpoint, deps.config.PUSH_HOSTS)) {
        const message = 'endpoint must be an https address of a known push service, or of one in PUSH_HOSTS.';
        refuse('push_service_unknown', message, { field: 'endpoint' });
      }
      await transact(deps, async ({ db }) => {
        // A browser has one endpoint, whoever signs in to it.
        await db.deleteFrom('push_subscriptions').where('endpoint', '=', endpoint).execute();
        await db
          .insertInto('push_subscriptions')
          .values({ session_id: session.id, endpoint, ...keys })
          .onConflict((conflict) => conflict.column('session_id').doUpdateSet({ endpoint, ...keys }))
          .execute();
      }).catch((error: unknown) => {
        if (brokenForeignKey(error)) sessionEnded();
        throw error;
      });
      return ok;
    }),

  unsubscribe: procedure
    .meta(rest('DELETE /push/subscription', 'Stop pushes to this session'))
    .output(Ok)
    .mutation(async ({ ctx: { deps, session } }) => {
      await deps.db.deleteFrom('push_subscriptions').where('session_id', '=', session.id).execute();
      return ok;
    }),
});

function isPublicKey(key: string): boolean {
  try {
    return ECDH.convertKey(key, 'prime256v1', 'base64url', 'base64url') === key;
  } catch {
    return false;
  }
}
