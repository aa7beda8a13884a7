import type { Outputs } from '@payam/client';
import { createMemo } from 'solid-js';
import { typingPause } from '../people/search.ts';
import { useSession } from '../session/index.ts';
import { createQuery, type Query } from '../ui/query.ts';
import { messageText } from './preview.ts';

type Page = Outputs['search']['messages'];
export type Found = Page['items'][number];

export interface MessageSearch extends Pick<Query<Page>, 'loading' | 'error'> {
  found: () => Found[];
  hasMore: () => boolean;
  more: () => void;
}

const PAGE_SIZE = 20;
/** A noncharacter, which fences each match while the formatting marks around it are dropped. */
const FENCE = '\ufdd0';
/** Up to this much stands before the first match, so that a narrow row still shows it. */
const LEAD = 14;

export function createMessageSearch(typed: () => string): MessageSearch {
  const { payam, live, user } = useSession();
  const words = createMemo(() => typed().trim());
  /** The pages so far, while the next is wanted. */
  let extending: (Page & { q: string }) | undefined;

  const query = createQuery(async (signal) => {
    const q = words();
    const before = extending?.q === q ? extending : undefined;
    extending = undefined;
    if (!before) await typingPause();
    if (signal.aborted || !q) return undefined;
    const cursor = before?.next_cursor ?? undefined;
    const page = await payam.api.search.messages.query({ q, cursor, limit: PAGE_SIZE });
    live.loadUsers([...new Set(page.items.map(({ sender }) => sender))].filter((id) => !user(id)));
    return { ...page, q, items: [...(before?.items ?? []), ...page.items] };
  });
  // Results for earlier words would send Enter to the wrong message.
  const current = createMemo(() => (query.data()?.q === words() ? query.data() : undefined));

  return {
    loading: query.loading,
    error: query.error,
    found: () => current()?.items ?? [],
    hasMore: () => !!current()?.next_cursor,
    more() {
      extending = current();
      query.reload();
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
  const letters = Array.from(new Intl.Segmenter().segment(lead), ({ segment }) => segment);
  if (letters.length <= LEAD || !rest.length) return [lead, ...rest];
  return [
    `…${letters
      .slice(-LEAD)
      .join('')
      .replace(/^\S*\s/, '')}`,
    ...rest,
  ];
}
