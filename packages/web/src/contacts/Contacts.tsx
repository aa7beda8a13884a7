import ContactIcon from 'lucide-solid/icons/contact-round';
import Ellipsis from 'lucide-solid/icons/ellipsis-vertical';
import SearchX from 'lucide-solid/icons/search-x';
import UserPlus from 'lucide-solid/icons/user-round-plus';
import { createEffect, createMemo, createSignal, Match, Switch, type JSX } from 'solid-js';
import { Virtualizer } from 'virtua/solid';
import { useOpenChatWith } from '../chats/actions.ts';
import { t } from '../locales/people/people.ts';
import { PersonRow } from '../people/PersonRow.tsx';
import { createContacts, matcher } from '../people/search.ts';
import { displayName, useSession } from '../session/index.ts';
import { Panes } from '../shell/Panes.tsx';
import { Button } from '../ui/buttons/Button.tsx';
import { IconButton } from '../ui/buttons/IconButton.tsx';
import { EmptyState } from '../ui/feedback/EmptyState.tsx';
import { SearchBox } from '../ui/forms/SearchBox.tsx';
import { BackButton, PaneBody, PaneHeader } from '../ui/layout/Pane.tsx';
import { walkRows } from '../ui/layout/Row.tsx';
import { Pending } from '../ui/loading/Pending.tsx';
import { Menu } from '../ui/overlays/Menu.tsx';
import { addContact, contactActions } from './actions.tsx';
import styles from './Contacts.module.css';

export default function Contacts(): JSX.Element {
  return <Panes label={t('contacts')} list={<ContactList />} />;
}

function ContactList(): JSX.Element {
  const { live } = useSession();
  const openChatWith = useOpenChatWith();
  const contacts = createContacts();
  const [typed, setTyped] = createSignal('');
  const shown = createMemo(() => {
    const matches = matcher(typed());
    return (contacts.data() ?? []).filter((user) => matches(user));
  });
  // Presence events reach only the users that the live state holds.
  createEffect(() => live.loadUsers((contacts.data() ?? []).map(({ id }) => id)));

  return (
    <div class={styles.contacts} onKeyDown={walkRows}>
      <PaneHeader>
        <BackButton to="/" />
        <h1>{t('contacts')}</h1>
        <IconButton label={t('contact.add')} onClick={addContact}>
          <UserPlus />
        </IconButton>
      </PaneHeader>
      <div class={styles.search}>
        <SearchBox label={t('contacts.search')} value={typed()} onChange={setTyped} />
      </div>
      <PaneBody>
        <Switch fallback={<Pending query={contacts} />}>
          <Match when={shown().length}>
            <Virtualizer as="ul" item="li" data={shown()}>
              {(user) => (
                <div class={styles.contact}>
                  <PersonRow user={user} detail="presence" onClick={() => openChatWith(user.id)} />
                  <Menu label={t('people.actions', { name: displayName(user) })} items={contactActions(user)}>
                    <Ellipsis />
                  </Menu>
                </div>
              )}
            </Virtualizer>
          </Match>
          <Match when={contacts.data()?.length}>
            <EmptyState icon={<SearchX />} title={t('search.nothing')} />
          </Match>
          <Match when={contacts.data()}>
            <EmptyState icon={<ContactIcon />} title={t('contacts.none')} text={t('contacts.none.text')}>
              <Button onClick={addContact}>{t('contact.add')}</Button>
            </EmptyState>
          </Match>
        </Switch>
      </PaneBody>
    </div>
  );
}
