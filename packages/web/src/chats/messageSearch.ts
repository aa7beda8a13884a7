import {
  characters,
  formattedOf,
  previewText,
  sliceFormatted,
  type Formatted,
  type Inputs,
  type Outputs,
} from '@payam/client';
import { createMemo, createSignal } from 'solid-js';
import { attachmentLabel } from '../attachments/files/label.ts';
import { withoutBidiControls } from '../locales/core/direction.ts';
import { typingPause } from '../people/search.ts';
import { useSession } from '../session/index.ts';
import { toastError } from '../ui/feedback/toast.tsx';
import { createQuery, type Query } from '../ui/loading/query.ts';

export type Filters = Pick<Inputs['search']['messages'], 'chat_id' | 'sender' | 'since' | 'before' | 'kind'>;
type Asked = Filters & { q: string };
type Page = Outputs['search']['messages'] & { asked?: Asked };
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

const NOTHING: Page = { items: [], next_cursor: null };
/** Up to this much stands before the first match, so that a narrow row still shows it. */
const LEAD = 14;

export function isFiltered({ sender, since, before, kind }: Filters): boolean {
  return [sender, since, before, kind].some(Boolean);
}

/** `sizes` are those of the first page and of later ones. */
export function createMessageSearch(
  typed: () => string,
  sizes: { limit?: number; more?: number },
  filters: () => Filters,
): MessageSearch {
  const { payam, live, user } = useSession();
  const words = createMemo(() => typed().trim());
  const wanted = createMemo((): Asked => ({ ...filters(), q: words() }));

  async function load(asked: Asked, cursor?: string): Promise<Page> {
    const limit = (cursor ? sizes.more : undefined) ?? sizes.limit;
    const page = await payam.api.search.messages.query({ ...asked, limit, cursor });
    live.loadUsers([...new Set(page.items.map(({ sender }) => sender))].filter((id) => !user(id)));
    return { ...page, asked };
  }

  const first = createQuery(async (signal) => {
    const asked = wanted();
    if (!asked.q && !isFiltered(asked)) return NOTHING;
    await typingPause();
    return signal.aborted ? NOTHING : load(asked);
  });
  const [extended, setExtended] = createSignal<{ from: Page | undefined; all: Page }>();
  const [loadingMore, setLoadingMore] = createSignal(false);
  const page = createMemo(() => {
    if (first.error()) return NOTHING;
    return (extended()?.from === first.data() ? extended()?.all : first.data()) ?? NOTHING;
  });
  const found = createMemo(() => (page().asked === wanted() ? page() : NOTHING).items);

  return {
    ...first,
    items: () => page().items,
    found,
    hasMore: () => page().next_cursor !== null,
    loadingMore,
    async loadMore() {
      const [from, { asked, items, next_cursor }] = [first.data(), page()];
      if (!asked || !next_cursor || first.loading()) return;
      setLoadingMore(true);
      const next = await load(asked, next_cursor).catch(toastError);
      setLoadingMore(false);
      if (next) setExtended({ from, all: { ...next, items: [...items, ...next.items] } });
    },
  };
}

/** The message from just before its first match, cut so that every second part is a match. */
export function excerpt(message: Found): string[] {
  const [lead = '', ...rest] = markedParts(message).map((part) =>
    withoutBidiControls(part).replace(/\s+/g, ' '),
  );
  const letters = characters(lead);
  if (letters.length <= LEAD || !rest.length) return [lead, ...rest];
  const end = letters.slice(-LEAD).join('');
  return [`…${end.replace(/^\S*\s/, '')}`, ...rest];
}

function markedParts(message: Found): string[] {
  const { text_highlights, name_highlights, attachments } = message;
  const named = name_highlights.findIndex((spans) => spans.length > 0);
  const file = attachments[named];
  if (file && text_highlights.length === 0)
    return cut({ text: file.name, entities: [] }, name_highlights[named] ?? []);
  if (!message.content.trim()) return [attachmentLabel(attachments)];
  return cut(formattedOf(message), text_highlights);
}

/** A match in a spoiler is not marked, since that would tell where it stands. */
function cut(formatted: Formatted, spans: Found['highlights']): string[] {
  const spoilers = formatted.entities.filter(({ type }) => type === 'spoiler');
  const open = spans.filter(({ start, end }) =>
    spoilers.every(({ offset, length }) => end <= offset || start >= offset + length),
  );
  const cuts = [0, ...open.flatMap(({ start, end }) => [start, end])];
  return cuts.map((from, index) => {
    const part = sliceFormatted(formatted, from, cuts[index + 1] ?? formatted.text.length);
    return previewText({ content: part.text, formatted: part });
  });
}
