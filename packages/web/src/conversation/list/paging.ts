import { type Accessor, createEffect, createSignal, on } from 'solid-js';
import { useSession } from '../../session/index.ts';
import { createReconnectEffect } from '../../session/reconnect.ts';
import type { Timeline } from '../state/timeline.ts';

export interface Pager {
  state: Accessor<'idle' | 'loading' | 'failed'>;
  retry: () => void;
}

/** About two screens: the next page is usually there before the reader is. */
const AHEAD_PX = 1500;

/** Loads more of the chat on one side whenever the view comes near that end of what is loaded. */
export function createPager(timeline: Timeline, side: 'older' | 'newer'): Pager {
  const { live } = useSession();
  const { chat_id } = timeline;
  const [state, setState] = createSignal<ReturnType<Pager['state']>>('idle');

  function loadIfNear(): void {
    const { above, below } = timeline.viewport.beyond();
    const near = (side === 'older' ? above : below) < AHEAD_PX;
    if (!near || !timeline.history()?.[side]) {
      if (state() === 'failed') setState('idle');
    } else if (state() === 'idle') {
      setState('loading');
      (side === 'older' ? live.loadOlder(chat_id) : live.loadNewer(chat_id)).then(
        () => setState('idle'),
        () => setState('failed'),
      );
    }
  }

  function retry(): void {
    if (state() === 'failed') setState('idle');
    loadIfNear();
  }

  createEffect(on(timeline.viewport.visible, loadIfNear, { defer: true }));
  createReconnectEffect(retry);
  return { state, retry };
}
