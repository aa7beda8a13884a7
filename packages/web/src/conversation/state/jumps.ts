import type { History } from '@payam/client';
import { useSearchParams } from '@solidjs/router';
import { type Accessor, createEffect, createMemo, createSignal, on, onCleanup } from 'solid-js';
import { t } from '../../locales/index.ts';
import { summaryOf } from '../../messages/summary.ts';
import { useSession } from '../../session/index.ts';
import { announce } from '../../ui/feedback/announce.tsx';
import { toast, toastError } from '../../ui/feedback/toast.tsx';
import type { Entry } from './entries.ts';
import type { Viewport } from './viewport.ts';

export interface Jumps {
  /** The row that was just jumped to, and whether it is to take the focus. */
  flash: Accessor<{ key: string; focus: boolean } | undefined>;
  /** Shows a message among its neighbours, loading them if need be. False if that failed. */
  jumpTo: (seq: number, options?: { focus: boolean }) => Promise<boolean>;
  /** The seq in `?message=`. */
  linked: Accessor<number | undefined>;
  followLink: () => Promise<boolean>;
}

interface Parts {
  chat_id: number;
  viewport: Viewport;
  loaded: Accessor<History | null>;
  entries: Accessor<readonly Entry[]>;
  reveal: () => void;
}

const FLASH_MS = 2000;

export function createJumps({ chat_id, viewport, loaded, entries, reveal }: Parts): Jumps {
  const { live } = useSession();
  const [search, setSearch] = useSearchParams<{ message: string }>();
  const [flash, setFlash] = createSignal<ReturnType<Jumps['flash']>>();
  const linked = createMemo(() =>
    /^[1-9]\d{0,8}$/.test(search.message ?? '') ? Number(search.message) : undefined,
  );
  let latest = 0;
  let timer: number | undefined;
  onCleanup(() => {
    latest++;
    clearTimeout(timer);
  });

  async function jumpTo(seq: number, { focus } = { focus: false }): Promise<boolean> {
    const turn = ++latest;
    const history = loaded();
    try {
      if (!history || !spans(history, seq)) await live.open(chat_id, { around_seq: seq });
    } catch (error) {
      toastError(error);
      return false;
    }
    if (turn !== latest) return true;
    reveal();
    const entry = entries().find(({ message }) => message && message.seq >= seq);
    viewport.hold(entry ? { key: entry.key, offset: -Math.round(viewport.height() / 3) } : 'bottom');
    if (entry?.message?.seq === seq) {
      setFlash({ key: entry.key, focus });
      if (!focus) announce(summaryOf(entry.message));
      clearTimeout(timer);
      timer = window.setTimeout(() => setFlash(undefined), FLASH_MS);
    } else toast(t('message.gone'));
    return true;
  }

  /** The link leaves the address once it is followed, so that following it again is a change. */
  async function followLink(): Promise<boolean> {
    const seq = linked();
    const turn = latest + 1;
    const arrived = seq !== undefined && (await jumpTo(seq));
    if (turn === latest) setSearch({ message: undefined }, { replace: true });
    return arrived;
  }
  createEffect(on(linked, (seq) => seq !== undefined && void followLink(), { defer: true }));

  return { flash, jumpTo, linked, followLink };
}

/** Whether a message with this seq would be in this history, if it exists. */
export function spans({ messages, older, newer }: History, seq: number): boolean {
  const fromBefore = older === null || (messages[0]?.seq ?? Infinity) <= seq;
  return fromBefore && (newer === null || (messages.at(-1)?.seq ?? 0) >= seq);
}
