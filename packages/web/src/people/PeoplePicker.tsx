import type { User } from '@payam/client';
import X from 'lucide-solid/icons/x';
import { createMemo, createSignal, For, Show, type JSX } from 'solid-js';
import { latestFirst } from '../session/chat-order.ts';
import { t } from '../locales/people/people.ts';
import { displayName, peerOf, shortName, UserAvatar, useSession } from '../session/index.ts';
import { Name } from '../ui/media/Name.tsx';
import { SearchBox } from '../ui/forms/SearchBox.tsx';
import styles from './PeoplePicker.module.css';
import { PersonRow } from './PersonRow.tsx';
import { createContacts, createPeopleSearch, matcher } from './search.ts';
import { SearchStatus } from './SearchStatus.tsx';

const MOST_SHOWN = 100;

interface PeoplePickerProps {
  chosen: readonly User[];
  onChange: (chosen: readonly User[]) => void;
  exclude?: readonly number[];
}

/** Offers the people one talks to and one's contacts, and searches everyone. */
export function PeoplePicker(props: PeoplePickerProps): JSX.Element {
  const { chats } = useSession();
  const [typed, setTyped] = createSignal('');
  const contacts = createContacts();
  const search = createPeopleSearch(typed);
  // Taken once: rows must not move under the pointer when a message arrives.
  const peers = latestFirst(chats()).flatMap((chat) => peerOf(chat) ?? []);

  const offered = createMemo(() => {
    const matches = matcher(typed());
    const known = [...peers, ...(contacts.data() ?? [])].filter((user) => matches(user));
    const byId = new Map<number, User>();
    for (const user of [...known, ...search.found()]) if (!byId.has(user.id)) byId.set(user.id, user);
    return [...byId.values()]
      .filter(({ id, deleted }) => !deleted && !props.exclude?.includes(id))
      .slice(0, MOST_SHOWN);
  });
  const isChosen = (user: User): boolean => props.chosen.some(({ id }) => id === user.id);
  const toggle = (user: User): void =>
    props.onChange(
      isChosen(user) ? props.chosen.filter(({ id }) => id !== user.id) : [...props.chosen, user],
    );
  const toggleFirst = (): void => {
    const [first] = offered();
    if (first && typed()) toggle(first);
    setTyped('');
  };

  return (
    <div class={styles.picker}>
      <SearchBox label={t('people.search')} value={typed()} onChange={setTyped} onEnter={toggleFirst} />
      <Show when={props.chosen.length}>
        <div class={styles.chips}>
          <For each={props.chosen}>
            {(user) => (
              <button
                type="button"
                aria-label={t('people.unpick', { name: displayName(user) })}
                onClick={() => toggle(user)}
              >
                <UserAvatar user={user} size={24} />
                <Name class="truncated">{shortName(user)}</Name>
                <X />
              </button>
            )}
          </For>
        </div>
      </Show>
      <div class={styles.people}>
        <For each={offered()}>
          {(user) => (
            <PersonRow
              as="label"
              user={user}
              detail="username"
              end={<input type="checkbox" checked={isChosen(user)} onChange={() => toggle(user)} />}
            />
          )}
        </For>
        <Show when={typed()} fallback={!offered().length && <p class={styles.hint}>{t('search.hint')}</p>}>
          <SearchStatus search={search} count={offered().length} />
        </Show>
      </div>
    </div>
  );
}
