import { payam } from '../session/payam.ts';
import { registerPush } from './register.ts';

/** Erased with the rest on signing out, so the next person at this browser chooses for themselves. */
const KEY = 'push';

let turningOn = false;

export function pushSupported(): boolean {
  return 'serviceWorker' in navigator && 'PushManager' in window && 'Notification' in window;
}

export function pushIsOn(): boolean {
  return pushSupported() && Notification.permission === 'granted' && localStorage.getItem(KEY) !== null;
}

/** Needs the permission to have been granted. */
export async function turnPushOn(): Promise<void> {
  turningOn = true;
  await subscribe().finally(() => (turningOn = false));
  localStorage.setItem(KEY, 'on');
}

/** The server goes first: if it cannot be told, the switch must not say off. */
export async function turnPushOff(): Promise<void> {
  await payam.api.push.unsubscribe.mutate();
  localStorage.removeItem(KEY);
  await dropSubscription();
}

/** The server keeps a subscription for one session, and a browser may replace its own at any time. */
export function renewPush(): void {
  if (pushIsOn()) subscribe().catch(() => undefined);
  // The worker would renew one that an earlier user left, in the name of whoever is signed in now.
  else if (pushSupported() && !turningOn) dropSubscription().catch(() => undefined);
}

async function subscribe(): Promise<void> {
  await registerPush(payam.api, (await navigator.serviceWorker.ready).pushManager);
}

async function dropSubscription(): Promise<void> {
  const { pushManager } = await navigator.serviceWorker.ready;
  await (await pushManager.getSubscription())?.unsubscribe();
}
