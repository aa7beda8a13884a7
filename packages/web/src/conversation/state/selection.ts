import type { Message } from '@payam/client';
import { type Accessor, createMemo, createSignal } from 'solid-js';
import { t } from '../../locales/index.ts';
import { announce } from '../../ui/feedback/announce.tsx';
import { toast } from '../../ui/feedback/toast.tsx';
import type { Timeline } from './timeline.ts';

export interface Selection {
  /** Oldest first, as they are now. */
  messages: Accessor<readonly Message[]>;
  active: Accessor<boolean>;
  has: (message: Message) => boolean;
  toggle: (message: Message) => void;
  clear: () => void;
}

const MOST_SELECTED = 100;

export function createSelection(timeline: Timeline): Selection {
  const [picked, setPicked] = createSignal<readonly Message[]>([]);
  const messages = createMemo(() => picked().flatMap((message) => timeline.current(message) ?? []));
  const active = createMemo(() => messages().length > 0);
  const has = (message: Message): boolean => messages().some(({ id }) => id === message.id);

  function toggle(message: Message): void {
    if (has(message)) setPicked(messages().filter(({ id }) => id !== message.id));
    else if (messages().length < MOST_SELECTED)
      setPicked([...messages(), message].sort((a, b) => a.seq - b.seq));
    else toast(t('selection.full', { limit: MOST_SELECTED }));
    announce(t('selection.count', { count: messages().length }));
  }

  return { messages, active, has, toggle, clear: () => setPicked([]) };
}
