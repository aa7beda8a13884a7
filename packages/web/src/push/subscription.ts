import { payam } from '../session/payam.ts';

/** Erased with the rest on signing out, so the next person at this browser chooses for themselves. */
const KEY = 'push';

export function pushSupported(): boolean {
  return 'serviceWorker' in navigator && 'PushManager' in window && 'Notification' in window;
}

export function pushIsOn(): boolean {
  return pushSupported() && Notification.permission === 'granted' && localStorage.getItem(KEY) !== null;
}

/** Needs the permission to have been granted. */
export async function turnPushOn(): Promise<void> {
  await subscribe();
  localStorage.setItem(KEY, 'on');
}

/** The server goes first: if it cannot be told, the switch must not say off. */
export async function turnPushOff(): Promise<void> {
  await payam.api.push.unsubscribe.mutate();
  localStorage.removeItem(KEY);
  const { pushManager } = await navigator.serviceWorker.ready;
  await (await pushManager.getSubscription())?.unsubscribe();
}

/** The server keeps a subscription for one session, and a browser may replace its own at any time. */
export function renewPush(): void {
  if (pushIsOn()) subscribe().catch(() => undefined);
}

/** Gives this session the browser's subscription, making one if there is none for this server's key. */
async function subscribe(): Promise<void> {
  const [{ pushManager }, { public_key }] = await Promise.all([
    navigator.serviceWorker.ready,
    payam.api.push.key.query(),
  ]);
  const key = Uint8Array.from(atob(public_key.replaceAll('-', '+').replaceAll('_', '/')), (byte) =>
    byte.charCodeAt(0),
  );
  const held = await pushManager.getSubscription();
  if (held && new Uint8Array(held.options.applicationServerKey ?? []).join() !== key.join())
    await held.unsubscribe();
  const subscription = await pushManager.subscribe({ userVisibleOnly: true, applicationServerKey: key });
  const { p256dh = '', auth = '' } = subscription.toJSON().keys ?? {};
  await payam.api.push.subscribe.mutate({ endpoint: subscription.endpoint, keys: { p256dh, auth } });
}
