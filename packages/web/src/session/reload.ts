import { createEffect, createMemo, on } from 'solid-js';
import type { Query } from '../ui/loading/query.ts';
import { useSession } from './index.ts';

/** What was refused while the session was over is asked again once its user is back. */
export function reloadOnReturn(query: Query<unknown>): void {
  const { connection } = useSession();
  const online = createMemo(() => connection() === 'online');
  createEffect(on(online, (back) => back && query.error() && query.reload()));
}
