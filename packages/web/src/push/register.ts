import type { Api } from '@payam/client';

/** Gives this session the browser's subscription, making one if there is none for this server's key. */
export async function registerPush(api: Api, pushManager: PushManager): Promise<void> {
  const { public_key } = await api.push.key.query();
  const key = Uint8Array.from(atob(public_key.replaceAll('-', '+').replaceAll('_', '/')), (byte) =>
    byte.charCodeAt(0),
  );
  const held = await pushManager.getSubscription();
  if (held && new Uint8Array(held.options.applicationServerKey ?? []).join() !== key.join())
    await held.unsubscribe();
  const subscription = await pushManager.subscribe({ userVisibleOnly: true, applicationServerKey: key });
  const { p256dh = '', auth = '' } = subscription.toJSON().keys ?? {};
  await api.push.subscribe.mutate({ endpoint: subscription.endpoint, keys: { p256dh, auth } });
}
