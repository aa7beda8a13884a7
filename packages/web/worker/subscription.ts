import { createClient } from '@payam/client';
import { registerPush } from '../src/push/register.ts';

declare const self: ServiceWorkerGlobalScope;

/** The browser has replaced or dropped its subscription, perhaps with no tab open. The cookies name the session. */
export function resubscribe(): Promise<void> {
  const { api } = createClient({ url: location.origin, cookies: true });
  // Signed out or offline, there is nothing to do: the app subscribes again on its next connection.
  return registerPush(api, self.registration.pushManager).catch(() => undefined);
}
