import type { Live, State } from '@payam/client';
import { onCleanup } from 'solid-js';
import { listen } from '../ui/events/listen.ts';
import { saveSnapshot } from './storage.ts';

const SAVE_EVERY_MS = 2000;

/** Stores the recent chats as they change, and as the tab goes out of sight. */
export function keepSnapshot(live: Live): void {
  let saved: State | undefined;
  const save = (): void => {
    const { state } = live;
    if (!state.me || state.connection !== 'online') return;
    if (state.chats === saved?.chats && state.users === saved.users) return;
    saved = state;
    void saveSnapshot(state.me.id, live.snapshot());
  };
  const timer = setInterval(save, SAVE_EVERY_MS);
  onCleanup(() => clearInterval(timer));
  listen(document, 'visibilitychange', save);
}
