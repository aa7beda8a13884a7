import { characters, type Outputs } from '@payam/client';
import { createMemo, createSignal } from 'solid-js';
import { typingPause } from '../people/search.ts';
import { useSession } from '../session/index.ts';
import { toastError } from '../ui/feedback/toast.tsx';
import { createQuery, type Query } from '../ui/loading/query.ts';
import { messageText } from './preview.ts';

type Page = Outputs['search']['messages'] & { q: string };
export type Found = Page['items'][number];

export interface MessageSearch extends Omit<Query<Page>, 'data'> {
  /** Newest first. Those for the words before stay while the next load. */
  items: () => Found[];
  /** The items, or none while they are for earlier words: Enter would go to the wrong message. */
  found: () => Found[];
  hasMore: () => boolean;
  loadMore: () => Promise<void>;
  loadingMore: () => boolean;
}

const NOTHING: Page = { items: [], next_cursor: null, q: '' };
/** A noncharacter, which fences each match while the formatting marks around it are dropped. */
const FENCE = '\ufdd0';
/** Up to this much stands before the first match, so that a narrow row still shows it. */
const LEAD = 14;

export function createMessageSearch(
  typed: () => string,
  scope: { chat_id?: number; limit?: number },
): MessageSearch {
  const { payam, live, user } = useSession();
  const words = createMemo(() => typed().trim());

  async function load(q: string, cursor?: string): Promise<Page> {
    const page = await payam.api.search.messages.query({ ...scope, q, cursor });
    live.loadUsers([...new Set(page.items.map(({ sender }) => sender))].filter((id) => !user(id)));
    return { ...page, q };
  }

  const first = createQuery(async (signal) => {
    const q = words();
    if (!q) return NOTHING;
    await typingPause();
    return signal.aborted ? NOTHING : load(q);
  });
  const [extended, setExtended] = createSignal<{ from: Page | undefined; all: Page }>();
  const [loadingMore, setLoadingMore] = createSignal(false);
  const page = createMemo(() => {
    if (first.error()) return NOTHING;
    return (extended()?.from === first.data() ? extended()?.all : first.data()) ?? NOTHING;
  });
  const found = createMemo(() => (page().q === words() ? page() : NOTHING).items);

  return {
    ...first,
    items: () => page().items,
    found,
    hasMore: () => page().next_cursor !== null,
    loadingMore,
    async loadMore() {
      const [from, { q, items, next_cursor }] = [first.data(), page()];
      if (!next_cursor || first.loading()) return;
      setLoadingMore(true);
      const next = await load(q, next_cursor).catch(toastError);
      setLoadingMore(false);
      if (next) setExtended({ from, all: { ...next, items: [...items, ...next.items] } });
    },
  };
}

/** The message from just before its first match, cut so that every second part is a match. */
export function excerpt(message: Found): string[] {
  const { highlights, attachments } = message;
  // The server also matches the names of files.
  if (!highlights.length && attachments.length) return [attachments.map(({ name }) => name).join(', ')];
  const text = message.content.replaceAll(FENCE, ' ');
  const cuts = [0, ...highlights.flatMap(({ start, end }) => [start, end])];
  const content = cuts.map((cut, index) => text.slice(cut, cuts[index + 1])).join(FENCE);
  const [lead = '', ...rest] = messageText({ content }).split(FENCE);
  const letters = characters(lead);
  if (letters.length <= LEAD || !rest.length) return [lead, ...rest];
  return [
    `…${letters
      .slice(-LEAD)
      .join('')
      .replace(/^\S*\s/, '')}`,
    ...rest,
  ];
}
