import { summariesFor } from '../chats/summaries.ts';
import type { Db } from '../db/connect.ts';
import { anyOf } from '../db/expressions.ts';
import type { EventBus } from '../events/bus.ts';
import type { Event } from '../shared/models.ts';
import { WAKE_BATCH, type Listener } from './listener.ts';

/** A user with at least one listener on this node. */
interface OnlineUser {
  id: number;
  listeners: Set<Listener>;
  /** The user's rooms, each with the `cleared_seq` of their membership. */
  rooms: Map<Room, number>;
}

/** A chat's members who are listening on this node. */
interface Room {
  chat_id: number;
  /** The newest revision heard of. `users` is right for it once the backlog has run. */
  revision: number;
  users: Set<OnlineUser>;
  /** Set while membership is being checked. Events wait behind it. */
  backlog: Promise<void> | undefined;
  /** Resolves once other nodes' events for this chat reach this one. */
  followed: Promise<unknown> | undefined;
}

interface Membership {
  id: number;
  revision: number;
  cleared_seq: number;
}

/**
 * Routes events to this node's listeners. Every event of a chat names the revision at which it happened, and
 * a room that sees a new one checks its members in the database before delivering. So nobody hears anything
 * from after their removal, even when notices are lost or overtake each other.
 */
export class Hub {
  private readonly users = new Map<number, OnlineUser>();
  private readonly rooms = new Map<number, Room>();

  constructor(
    private readonly db: Db,
    private readonly bus: EventBus,
  ) {
    bus.on('room', ({ chat_id, revision, event }) => this.toRoom(chat_id, revision, event));
    bus.on('person', ({ user_id, event }) => this.toUser(user_id, event));
    bus.on('chat', ({ chat_id, revision, user_ids }) => this.onChatChanged(chat_id, revision, user_ids));
    bus.on('resync', () => void this.resync());
  }

  get userIds(): number[] {
    return [...this.users.keys()];
  }

  has(user_id: number): boolean {
    return this.users.has(user_id);
  }

  /** Once this resolves, the listener misses nothing. Call `remove` even if it fails. */
  async add(listener: Listener): Promise<void> {
    const { user_id: id } = listener;
    const user = this.users.get(id) ?? { id, listeners: new Set(), rooms: new Map() };
    this.users.set(id, user);
    user.listeners.add(listener);
    await this.join(id, await this.loadMemberships([id]));
  }

  remove(listener: Listener): void {
    const user = this.users.get(listener.user_id);
    const wasListening = user?.listeners.delete(listener);
    if (!user || !wasListening || user.listeners.size > 0) return;
    this.users.delete(user.id);
    for (const room of user.rooms.keys()) this.removeFromRoom(user, room);
  }

  /** Puts a listening user in the rooms of chats that they belonged to at the given revisions. */
  async join(user_id: number, memberships: Membership[]): Promise<void> {
    const user = this.users.get(user_id);
    if (!user) return;
    const checks: Promise<unknown>[] = [];
    for (const { id, revision, cleared_seq } of memberships) {
      const room = this.room(id, revision);
      if (room.followed) checks.push(room.followed);
      this.raiseRevision(room, revision);
      if (revision === room.revision) this.addToRoom(user, room, cleared_seq);
      else if (!room.users.has(user)) checks.push(this.checkMembers(room, () => [user]));
    }
    await Promise.all(checks);
  }

  toUser(user_id: number, event: Event): void {
    const user = this.users.get(user_id);
    if (user) sendTo(user, event);
  }

  toRoom(chat_id: number, revision: number, event: Event, except?: number): void {
    const room = this.rooms.get(chat_id);
    if (!room) return;
    this.raiseRevision(room, revision);
    const seq = seqOf(event);
    const deliver = (): void => {
      for (const user of room.users) {
        const cleared = seq <= (user.rooms.get(room) ?? 0);
        if (user.id !== except && !cleared) sendTo(user, event, room.users.size > WAKE_BATCH);
      }
    };
    if (room.backlog) void this.enqueue(room, deliver);
    else deliver();
  }

  private onChatChanged(chat_id: number, revision: number, user_ids: number[]): void {
    const named = user_ids.flatMap((id) => this.users.get(id) ?? []);
    if (named.length === 0 && !this.rooms.has(chat_id)) return;
    const room = this.room(chat_id, revision);
    const checkedEveryone = this.raiseRevision(room, revision, named);
    if (!checkedEveryone && named.length > 0) void this.checkMembers(room, () => named);
  }

  /** If the revision is new, checks all the room's members and returns true. */
  private raiseRevision(room: Room, revision: number, newcomers: OnlineUser[] = []): boolean {
    if (revision <= room.revision) return false;
    room.revision = revision;
    void this.checkMembers(room, () => [...new Set([...room.users, ...newcomers])]);
    return true;
  }

  /** Reads the chat as these users see it now, and tells each what became of it. */
  private checkMembers(room: Room, usersToCheck: () => OnlineUser[]): Promise<void> {
    return this.enqueue(room, async () => {
      await room.followed;
      const users = usersToCheck();
      const ids = users.map((user) => user.id);
      const summaries = await summariesFor(this.db, room.chat_id, ids).catch(() => undefined);
      const chats = new Map(summaries?.map(({ viewer, ...chat }) => [viewer, chat]));
      for (const user of users.filter((user) => user.listeners.size > 0)) {
        const chat = chats.get(user.id);
        if (chat) this.addToRoom(user, room, chat.cleared_seq);
        else this.removeFromRoom(user, room);
        if (!summaries) disconnect(user);
        else if (chat && !chat.hidden) sendTo(user, { type: 'chat', chat });
        else sendTo(user, { type: 'chat_removed', chat_id: room.chat_id });
      }
    });
  }

  private enqueue(room: Room, step: () => Promise<void> | void): Promise<void> {
    const backlog = (room.backlog ?? Promise.resolve()).then(step).then(() => {
      if (room.backlog !== backlog) return;
      room.backlog = undefined;
      this.closeIfEmpty(room);
    });
    room.backlog = backlog;
    return backlog;
  }

  private async resync(): Promise<void> {
    const users = [...this.users.values()];
    try {
      const memberships = await this.loadMemberships(this.userIds);
      await Promise.all(memberships.map((membership) => this.join(membership.user_id, [membership])));
      for (const user of users) sendTo(user, { type: 'resync' });
    } catch {
      users.forEach(disconnect);
    }
  }

  private loadMemberships(user_ids: number[]): Promise<(Membership & { user_id: number })[]> {
    return this.db
      .selectFrom('members')
      .innerJoin('chats', 'chats.id', 'members.chat_id')
      .select(['id', 'revision', 'cleared_seq', 'user_id'])
      .where('user_id', '=', anyOf(user_ids))
      .where('member_count', '>', 0)
      .execute();
  }

  private room(chat_id: number, revision: number): Room {
    const room = this.rooms.get(chat_id) ?? {
      chat_id,
      revision,
      users: new Set(),
      backlog: undefined,
      followed: this.bus.transport.follow(chat_id, true),
    };
    this.rooms.set(chat_id, room);
    return room;
  }

  private addToRoom(user: OnlineUser, room: Room, cleared_seq: number): void {
    room.users.add(user);
    user.rooms.set(room, cleared_seq);
  }

  private removeFromRoom(user: OnlineUser, room: Room): void {
    room.users.delete(user);
    user.rooms.delete(room);
    this.closeIfEmpty(room);
  }

  private closeIfEmpty(room: Room): void {
    if (room.users.size > 0 || room.backlog) return;
    this.rooms.delete(room.chat_id);
    void this.bus.transport.follow(room.chat_id, false);
  }
}

/** The place in its chat of what an event is about. */
function seqOf(event: Event): number {
  if (event.type === 'message') return event.message.seq;
  return event.type === 'read' ? event.seq : Infinity;
}

function sendTo(user: OnlineUser, event: Event, batched = false): void {
  for (const listener of user.listeners) listener.push(event, batched);
}

function disconnect(user: OnlineUser): void {
  for (const listener of user.listeners) listener.disconnect();
}
