import { MAX_IDS_PER_CALL } from '@payam/server/shared/limits';
import { namedIn } from '@payam/server/shared/messages';
import type { Chat, Event, Message, User } from '@payam/server';
import type { Api } from '../connection/transport.ts';
import type { Store } from '../state/store.ts';

/** Keeps `state.users`: fetches in batches whoever the chats name, and follows their presence. */
export class UserCache {
  private readonly wanted = new Set<number>();
  private fetching: number[] | undefined;

  constructor(
    private readonly api: Api,
    private readonly store: Store,
  ) {}

  loadNamedIn(chats: Chat[], messages: Message[]): void {
    const named = [...messages, ...chats.flatMap((chat) => chat.last_message ?? [])].flatMap(namedIn);
    const peers = chats.flatMap((chat) => (chat.type === 'direct' ? chat.people : []));
    this.need([...peers, ...named]);
  }

  need(ids: number[]): void {
    this.refresh(ids.filter((id) => !this.store.state.users.has(id) && !this.fetching?.includes(id)));
  }

  refresh(ids: Iterable<number>): void {
    for (const id of ids) this.wanted.add(id);
    if (this.wanted.size > 0 && !this.fetching) void this.fetchWanted();
  }

  onPresence({ user_id, online, last_seen }: Extract<Event, { type: 'presence' }>): void {
    const user = this.store.state.users.get(user_id);
    if (user) this.put([{ ...user, online, last_seen }]);
    // The answer on its way may be older than this event.
    if (this.fetching?.includes(user_id)) this.refresh([user_id]);
  }

  put(users: User[]): void {
    const { state, myId } = this.store;
    const all = new Map([...state.users, ...users.map((user): [number, User] => [user.id, user])]);
    this.store.set({ users: all, me: all.get(myId) ?? state.me });
  }

  private async fetchWanted(): Promise<void> {
    this.fetching = [];
    try {
      // Lets the other ids that are asked for in this turn join the batch.
      await Promise.resolve();
      while (this.wanted.size > 0) {
        this.fetching = [...this.wanted].slice(0, MAX_IDS_PER_CALL);
        for (const id of this.fetching) this.wanted.delete(id);
        const { items } = await this.api.users.getMany.query({ ids: this.fetching });
        this.put(items);
        this.fetching = [];
      }
    } catch {
      // They are asked for again at the next refresh, which every connection starts with.
      for (const id of this.fetching) this.wanted.add(id);
    }
    this.fetching = undefined;
  }
}
