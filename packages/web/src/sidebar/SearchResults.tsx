import type { User } from '@payam/client';
import { createMemo, createSignal, For, Show, untrack, type JSX } from 'solid-js';
import { useOpenChatWith } from '../chats/actions.ts';
import { createMessageSearch, type Filters } from '../chats/messageSearch.ts';
import { SearchFilters } from '../chats/SearchFilters.tsx';
import { t as searchText } from '../locales/messages/search.ts';
import { t } from '../locales/people/people.ts';
import { PersonRow } from '../people/PersonRow.tsx';
import { createContacts, createPeopleSearch, matcher } from '../people/search.ts';
import { SearchStatus } from '../people/SearchStatus.tsx';
import { latestFirst } from '../session/chat-order.ts';
import { chatTitle, peerOf, useSession } from '../session/index.ts';
import { Button } from '../ui/buttons/Button.tsx';
import { PaneBody, SectionTitle } from '../ui/layout/Pane.tsx';
import { ChatRow } from './ChatRow.tsx';
import { MessageResults } from './MessageResults.tsx';

const MOST_SHOWN = 30;
/** Always this one, so that opening the filters does not search again. */
const NO_FILTERS: Filters = {};

/** Chats and contacts are matched here, as one types; other people and messages are asked of the server. */
export default function SearchResults(props: { typed: string; onPick: () => void }): JSX.Element {
  const { chats, me } = useSession();
  const [filters, setFilters] = createSignal<Filters>();
  const openChatWith = useOpenChatWith();
  const allContacts = createContacts();
  const search = createPeopleSearch(() => props.typed);
  const chosenFilters = createMemo(() => filters() ?? NO_FILTERS);
  const messages = createMessageSearch(
    () => props.typed,
    { limit: 20 },
    () => chosenFilters(),
  );
  const both = {
    loading: () => search.loading() || messages.loading(),
    error: () => search.error() ?? messages.error(),
  };
  const matches = createMemo(() => matcher(props.typed));

  const foundChats = createMemo(() =>
    latestFirst(chats())
      .filter((chat) => matches()(peerOf(chat), chatTitle(chat)))
      .slice(0, MOST_SHOWN),
  );
  const inChats = (user: User): boolean => foundChats().some((chat) => peerOf(chat)?.id === user.id);
  const contacts = createMemo(() =>
    (allContacts.data() ?? []).filter((user) => matches()(user) && !inChats(user)).slice(0, MOST_SHOWN),
  );
  const others = createMemo(() =>
    search.found().filter((user) => !inChats(user) && !contacts().some(({ id }) => id === user.id)),
  );

  // Read once, or each new message would redraw the list while it is open.
  const peers = untrack(() => latestFirst(chats()).flatMap((chat) => peerOf(chat) ?? []));
  const senders = createMemo(() => {
    const known = [me(), ...peers, ...(allContacts.data() ?? [])];
    return [...new Map(known.map((user) => [user.id, user])).values()];
  });

  const people = (title: string, users: User[]): JSX.Element => (
    <Show when={users.length}>
      <SectionTitle>{title}</SectionTitle>
      <For each={users}>
        {(user) => (
          <PersonRow
            user={user}
            detail="username"
            onClick={() => {
              openChatWith(user.id);
              props.onPick();
            }}
          />
        )}
      </For>
    </Show>
  );

  return (
    <PaneBody>
      <Show when={foundChats().length}>
        <SectionTitle>{t('chats')}</SectionTitle>
        <For each={foundChats()}>{(chat) => <ChatRow chat={chat} onClick={props.onPick} />}</For>
      </Show>
      {people(t('contacts'), contacts())}
      {people(t('people'), others())}
      <Button
        variant="ghost"
        aria-expanded={!!filters()}
        onClick={() => setFilters(filters() ? undefined : NO_FILTERS)}
      >
        {searchText('filters')}
      </Button>
      <Show when={filters()}>
        {(chosen) => <SearchFilters filters={chosen()} senders={senders()} onChange={setFilters} />}
      </Show>
      <MessageResults search={messages} />
      <SearchStatus
        search={both}
        count={foundChats().length + contacts().length + others().length + messages.found().length}
        hint={t('search.hint.all')}
      />
    </PaneBody>
  );
}
