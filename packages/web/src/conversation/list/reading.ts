import type { Chat } from '@payam/client';
import { type Accessor, createEffect, on } from 'solid-js';
import { useSession } from '../../session/index.ts';
import { listen } from '../../ui/events/listen.ts';
import type { Timeline } from '../state/timeline.ts';
import { EDGE_PX } from '../state/viewport.ts';

/** Marks as read what has been on screen in a visible tab, and nothing beyond it. */
export function createReadMarker(chat: Accessor<Chat>, timeline: Timeline): void {
  const { live } = useSession();
  const { viewport, entries, history, indexOf } = timeline;

  function mark(): void {
    if (document.hidden) return;
    const seen = viewport.visible().map((key) => entries()[indexOf(key)]);
    const seq = seen.findLast((entry) => entry?.message)?.message?.seq;
    if (seq !== undefined && seq > chat().read_seq) live.markRead(chat().id, seq);
    // A reader who has seen everything follows the chat again, even without having scrolled.
    const atEnd = !history()?.newer && seen.at(-1) === entries().at(-1) && viewport.beyond().below <= EDGE_PX;
    if (atEnd && viewport.held() !== 'bottom') viewport.hold('bottom');
  }

  createEffect(on(viewport.visible, mark, { defer: true }));
  listen(document, 'visibilitychange', mark);
}
