import type { Client, State } from '@payam/client';
import { createEffect, createSignal } from 'solid-js';
import { payam } from './payam.ts';

export type ServerInfo = Awaited<ReturnType<Client['api']['server']['info']['query']>>;

const KEY = 'server_info';

const stored = localStorage.getItem(KEY);
const [serverInfo, setServerInfo] = createSignal(stored ? (JSON.parse(stored) as ServerInfo) : undefined);
export { serverInfo };

/** A failure leaves what was known. */
export function reloadServerInfo(): void {
  payam.api.server.info.query().then(setServerInfo, () => undefined);
}

/** The name that an admin gave this server. Without one, it is Payam in the reader's language. */
export function givenName(): string | undefined {
  const name = serverInfo()?.name;
  return name === 'Payam' ? undefined : name;
}

/** Asked again on each connection, since the limits may have changed, and remembered for offline use. */
export function createServerInfo(connection: () => State['connection']): () => ServerInfo | undefined {
  createEffect(() => connection() === 'online' && reloadServerInfo());
  createEffect(() => {
    const info = serverInfo();
    if (info) localStorage.setItem(KEY, JSON.stringify(info));
  });
  return serverInfo;
}
