import type { Outputs } from '@payam/client';
import { type Accessor, createMemo, createSignal } from 'solid-js';
import { typingPause } from '../../people/search.ts';
import { useSession } from '../../session/index.ts';
import { createQuery } from '../../ui/query.ts';
import { toastError } from '../../ui/toast.tsx';

type Page = Outputs['search']['messages'];

export interface Finder {
  /** Newest first. Those of the last answer stay while the next one loads. */
  items: Accessor<Page['items']>;
  hasMore: Accessor<boolean>;
  loadMore: () => Promise<void>;
  loading: Accessor<boolean>;
  error: Accessor<unknown>;
  reload: () => void;
}

const NOTHING: Page = { items: [], next_cursor: null };

export function createFinder(chat_id: number, typed: Accessor<string>): Finder {
  const { search } = useSession().payam.api;
  const q = createMemo(() => typed().trim());
  const first = createQuery(async (signal) => {
    const input = { chat_id, q: q() };
    if (!input.q) return NOTHING;
    await typingPause();
    return signal.aborted ? NOTHING : search.messages.query(input);
  });
  const [extended, setExtended] = createSignal<{ from: Page | undefined; all: Page }>();
  const page = createMemo(
    () => (extended()?.from === first.data() ? extended()?.all : first.data()) ?? NOTHING,
  );

  async function loadMore(): Promise<void> {
    const [from, { items, next_cursor: cursor }] = [first.data(), page()];
    if (!cursor || first.loading()) return;
    const next = await search.messages.query({ chat_id, q: q(), cursor }).catch(toastError);
    if (next) setExtended({ from, all: { ...next, items: [...items, ...next.items] } });
  }

  return {
    items: () => (first.error() ? [] : page().items),
    hasMore: () => !first.error() && page().next_cursor !== null,
    loadMore,
    loading: first.loading,
    error: first.error,
    reload: first.reload,
  };
}
