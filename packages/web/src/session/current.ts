import type { Session } from './session.ts';

let current: Session | undefined;

/**
 * A tab has one account, so this is no Solid context: event handlers and overlays can call it too.
 * It is set before any signed-in screen renders.
 */
export function useSession(): Session {
  if (!current) throw new Error('useSession() was called outside the signed-in screens');
  return current;
}

export function setSession(session: Session): void {
  current = session;
}
