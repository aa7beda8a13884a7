import type { Event } from '../shared/models.ts';
import type { Transport } from './transport.ts';

/** What nodes tell each other, by topic. A feature adds its own topics by merging into this interface. */
export interface Topics {
  /** An event for a chat's members, as they were at that revision or later. */
  room: { chat_id: number; revision: number; event: Event };
  /** The chat changed for everyone, if the revision is new, and in any case for these users. */
  chat: { chat_id: number; revision: number; user_ids: number[] };
  /** An event for one user's devices. */
  person: { user_id: number; event: Event };
  typing: { chat_id: number; revision: number; user_id: number; typing: boolean };
  profile: { user_id: number };
  /** Who came and went on a node; with `whole`, everyone on it. */
  presence: { node: string; online: number[]; offline: number[]; whole: boolean };
  sessions_ended: { ids: number[] };
  /** This node may have missed notices. */
  resync: object;
  /** The sender cannot reach Redis, and hears only what goes through Postgres. */
  redis_lost: object;
}

export type Notice = { [T in keyof Topics]: { topic: T } & Topics[T] }[keyof Topics];

type Handlers = Map<keyof Topics, ((notice: never) => void)[]>;

/** Hands a notice to this node's handlers at once, and to other nodes over the transport. Publish after the commit. */
export class EventBus {
  private readonly handlers: Handlers = new Map();
  private readonly ownHandlers: Handlers = new Map();

  constructor(readonly transport: Transport) {}

  start(): Promise<void> {
    return this.transport.start((notices) => this.dispatch(notices));
  }

  on<T extends keyof Topics>(topic: T, handler: (notice: Topics[T]) => void): void {
    this.handlers.set(topic, [...(this.handlers.get(topic) ?? []), handler]);
  }

  /** Hears only what this node publishes, for work that one node alone must do. */
  onPublished<T extends keyof Topics>(topic: T, handler: (notice: Topics[T]) => void): void {
    this.ownHandlers.set(topic, [...(this.ownHandlers.get(topic) ?? []), handler]);
  }

  publish(...notices: Notice[]): void {
    this.transport.send(notices);
    this.dispatch(notices);
    this.dispatch(notices, this.ownHandlers);
  }

  private dispatch(notices: Notice[], handlers = this.handlers): void {
    for (const notice of notices) {
      for (const handler of handlers.get(notice.topic) ?? []) handler(notice as never);
    }
  }
}
