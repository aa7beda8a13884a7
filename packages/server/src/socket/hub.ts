import { sql } from 'kysely';
import { summariesFor } from '../chats/summaries.ts';
import type { Db } from '../db/connect.ts';
import type { EventBus } from '../events/bus.ts';
import type { Event } from '../shared/models.ts';
import { CROWD, type Listener } from './listener.ts';

/** A user with at least one listener on this node. */
interface Person {
  id: number;
  listeners: Set<Listener>;
  /** With how far the person has cleared each. */
  rooms: Map<Room, number>;
}

/** A chat's members who are listening on this node. */
interface Room {
  chat_id: number;
  /** The newest revision heard of. `people` is right for it once the backlog has run. */
  revision: number;
  people: Set<Person>;
  /** Set while membership is being checked. Events wait behind it. */
  backlog: Promise<void> | undefined;
  /** Resolves once other nodes' events for this chat reach this one. */
  followed: Promise<unknown> | undefined;
}

interface Seat {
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
  private readonly people = new Map<number, Person>();
  private readonly rooms = new Map<number, Room>();

  constructor(
    private readonly db: Db,
    private readonly bus: EventBus,
  ) {
    bus.on('room', ({ chat_id, revision, event }) => this.toRoom(chat_id, revision, event));
    bus.on('person', ({ user_id, event }) => this.toPerson(user_id, event));
    bus.on('chat', ({ chat_id, revision, user_ids }) => this.revise(chat_id, revision, user_ids));
    bus.on('resync', () => void this.resync());
  }

  get userIds(): number[] {
    return [...this.people.keys()];
  }

  has(user_id: number): boolean {
    return this.people.has(user_id);
  }

  /** Once this resolves, the listener misses nothing. Call `remove` even if it fails. */
  async add(listener: Listener): Promise<void> {
    const { user_id: id } = listener;
    const person = this.people.get(id) ?? { id, listeners: new Set(), rooms: new Map() };
    this.people.set(id, person);
    person.listeners.add(listener);
    await this.join(id, await this.loadSeats([id]));
  }

  remove(listener: Listener): void {
    const person = this.people.get(listener.user_id);
    if (!person?.listeners.delete(listener) || person.listeners.size > 0) return;
    this.people.delete(person.id);
    for (const room of person.rooms.keys()) this.unseat(person, room);
  }

  /** Puts a listening user in the rooms of chats that they belonged to at the given revisions. */
  async join(user_id: number, seats: Seat[]): Promise<void> {
    const person = this.people.get(user_id);
    if (!person) return;
    const checks: Promise<unknown>[] = [];
    for (const { id, revision, cleared_seq } of seats) {
      const room = this.room(id, revision);
      if (room.followed) checks.push(room.followed);
      this.raise(room, revision);
      if (revision === room.revision) this.admit(person, room, cleared_seq);
      else if (!room.people.has(person)) checks.push(this.check(room, () => [person]));
    }
    await Promise.all(checks);
  }

  toPerson(user_id: number, event: Event): void {
    const person = this.people.get(user_id);
    if (person) tell(person, event);
  }

  toRoom(chat_id: number, revision: number, event: Event, except?: number): void {
    const room = this.rooms.get(chat_id);
    if (!room) return;
    this.raise(room, revision);
    const seq = seqOf(event);
    const deliver = (): void => {
      for (const person of room.people) {
        const cleared = seq <= (person.rooms.get(room) ?? 0);
        if (person.id !== except && !cleared) tell(person, event, room.people.size > CROWD);
      }
    };
    if (room.backlog) void this.enqueue(room, deliver);
    else deliver();
  }

  private revise(chat_id: number, revision: number, user_ids: number[]): void {
    const named = user_ids.flatMap((id) => this.people.get(id) ?? []);
    if (named.length === 0 && !this.rooms.has(chat_id)) return;
    const room = this.room(chat_id, revision);
    if (!this.raise(room, revision, named) && named.length > 0) void this.check(room, () => named);
  }

  private raise(room: Room, revision: number, newcomers: Person[] = []): boolean {
    if (revision <= room.revision) return false;
    room.revision = revision;
    void this.check(room, () => [...new Set([...room.people, ...newcomers])]);
    return true;
  }

  /** Reads the chat as these people see it now, and tells each what became of it. */
  private check(room: Room, who: () => Person[]): Promise<void> {
    return this.enqueue(room, async () => {
      await room.followed;
      const people = who();
      const ids = people.map((person) => person.id);
      const summaries = await summariesFor(this.db, room.chat_id, ids).catch(() => undefined);
      const chats = new Map(summaries?.map(({ viewer, ...chat }) => [viewer, chat]));
      for (const person of people.filter((person) => person.listeners.size > 0)) {
        const chat = chats.get(person.id);
        if (chat) this.admit(person, room, chat.cleared_seq);
        else this.unseat(person, room);
        if (!summaries) drop(person);
        else
          tell(
            person,
            chat && !chat.hidden ? { type: 'chat', chat } : { type: 'chat_removed', chat_id: room.chat_id },
          );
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
    const people = [...this.people.values()];
    try {
      const seats = await this.loadSeats(this.userIds);
      await Promise.all(seats.map((seat) => this.join(seat.user_id, [seat])));
      for (const person of people) tell(person, { type: 'resync' });
    } catch {
      people.forEach(drop);
    }
  }

  private loadSeats(user_ids: number[]): Promise<(Seat & { user_id: number })[]> {
    return this.db
      .selectFrom('members')
      .innerJoin('chats', 'chats.id', 'members.chat_id')
      .select(['id', 'revision', 'cleared_seq', 'user_id'])
      .where('user_id', '=', sql<number>`any(${user_ids})`)
      .where('member_count', '>', 0)
      .execute();
  }

  private room(chat_id: number, revision: number): Room {
    const room = this.rooms.get(chat_id) ?? {
      chat_id,
      revision,
      people: new Set(),
      backlog: undefined,
      followed: this.bus.link.follow(chat_id, true),
    };
    this.rooms.set(chat_id, room);
    return room;
  }

  private admit(person: Person, room: Room, cleared_seq: number): void {
    room.people.add(person);
    person.rooms.set(room, cleared_seq);
  }

  private unseat(person: Person, room: Room): void {
    room.people.delete(person);
    person.rooms.delete(room);
    this.closeIfEmpty(room);
  }

  private closeIfEmpty(room: Room): void {
    if (room.people.size > 0 || room.backlog) return;
    this.rooms.delete(room.chat_id);
    void this.bus.link.follow(room.chat_id, false);
  }
}

/** The place in its chat of what an event is about. */
function seqOf(event: Event): number {
  if (event.type === 'message') return event.message.seq;
  return event.type === 'read' ? event.seq : Infinity;
}

function tell(person: Person, event: Event, inCrowd = false): void {
  for (const listener of person.listeners) listener.push(event, inCrowd);
}

function drop(person: Person): void {
  for (const listener of person.listeners) listener.drop();
}
