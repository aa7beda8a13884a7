import { payam } from '../../session/payam.ts';

/**
 * The browser fetches media by itself, and cannot renew an access cookie that ran out while the tab slept.
 * Any call through the client does. Resolves to whether another attempt is worth making.
 */
export function renewAccess(): Promise<boolean> {
  return payam.api.users.me.query().then(
    () => true,
    () => false,
  );
}
