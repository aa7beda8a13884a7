import type { Client, State } from '@payam/client';
import { createEffect, createSignal } from 'solid-js';
import { payam } from './payam.ts';

export type ServerInfo = Awaited<ReturnType<Client['api']['server']['info']['query']>>;

const KEY = 'server_info';

/** Asked again on each connection, since a restart may change the limits, and remembered for offline use. */
export function createServerInfo(connection: () => State['connection']): () => ServerInfo | undefined {
  const stored = localStorage.getItem(KEY);
  const [info, setInfo] = createSignal(stored ? (JSON.parse(stored) as ServerInfo) : undefined);
  createEffect(() => {
    if (connection() !== 'online') return;
    payam.api.server.info.query().then(
      (fresh) => localStorage.setItem(KEY, JSON.stringify(setInfo(fresh))),
      () => undefined,
    );
  });
  return info;
}
