import { createEffect, on } from 'solid-js';
import { useSession } from './index.ts';

/** Calls back each time the connection returns. */
export function createReconnectEffect(callback: () => void): void {
  const { connection } = useSession();
  createEffect(on(connection, (state) => state === 'online' && callback(), { defer: true }));
}
