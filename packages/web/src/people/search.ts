import { fold, MAX_PAGE_SIZE, type User } from '@payam/client';
import { createSignal } from 'solid-js';
import { locale } from '../locales/index.ts';
import { displayName, useSession } from '../session/index.ts';
import { createQuery, type Query } from '../ui/loading/query.ts';

const TYPING_PAUSE_MS = 200;
/** Each number that is looked up counts against a low limit, and a half-typed one is a number too. */
const NUMBER_PAUSE_MS = 900;
const NUMBER = /^\P{L}{7,}$/u;

/** Tests a person, or any other name, against what was typed, with the server's own folding. */
export function matcher(typed: string): (user: User | undefined, name?: string) => boolean {
  const key = fold(typed);
  if (typed.trim() && !key) return (_user, name) => !!name?.includes(typed.trim());
  return (user, name) =>
    [
      name,
      user?.contact_name,
      user && `${user.firstname} ${user.lastname ?? ''}`,
      user?.username,
      user?.phone,
    ].some((text) => text && fold(text).includes(key));
}

/** Awaited before asking the server, so that the next keystroke can overtake the question. */
export function typingPause(ms = TYPING_PAUSE_MS): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

export interface PeopleSearch extends Query<User[]> {
  /** Others than oneself. While an answer is awaited, those of the last one who still match. */
  found: () => User[];
}

export function createPeopleSearch(typed: () => string): PeopleSearch {
  const { payam, me } = useSession();
  const query = createQuery(async (signal) => {
    const text = typed();
    if (!fold(text)) return [];
    await typingPause(NUMBER.test(text) ? NUMBER_PAUSE_MS : TYPING_PAUSE_MS);
    return signal.aborted ? [] : payam.searchUsers(text);
  });
  const found = (): User[] => {
    const others = (query.data() ?? []).filter(({ id }) => id !== me().id);
    const matches = matcher(typed());
    return query.loading() || query.error() ? others.filter((user) => matches(user)) : others;
  };
  return { ...query, found };
}

const [trackContacts, touchContacts] = createSignal(undefined, { equals: false });

/** Brings every list of contacts, and this person's name wherever it shows, up to date. */
export function contactChanged(user_id: number): void {
  touchContacts();
  useSession().live.loadUsers([user_id]);
}

/** All of one's contacts, by name. */
export function createContacts(): Query<User[]> {
  const { payam, me } = useSession();
  const user_id = me().id;
  return createQuery(async () => {
    trackContacts();
    const users: User[] = [];
    let cursor: string | undefined;
    do {
      const page = await payam.api.contacts.list.query({ user_id, cursor, limit: MAX_PAGE_SIZE });
      users.push(...page.items.map(({ user }) => user));
      cursor = page.next_cursor ?? undefined;
    } while (cursor);
    const collator = new Intl.Collator(locale());
    return users.sort((a, b) => collator.compare(displayName(a), displayName(b)));
  });
}
