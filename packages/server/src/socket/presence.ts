import { anyOf } from '../db/expressions.ts';
import { randomUUID } from 'node:crypto';
import type { Logger } from 'pino';
import { loadWatchers } from '../accounts/watchers.ts';
import type { Db } from '../db/connect.ts';
import type { EventBus, Topics } from '../events/bus.ts';
import type { Hub } from './hub.ts';

const OFFLINE_GRACE_MS = 500;
const HEARTBEAT_MS = 5000;
/** A node that misses three heartbeats is taken for dead, and its users for offline. */
const NODE_TIMEOUT_MS = 3 * HEARTBEAT_MS;

/**
 * Who is online: anyone with a listener on any node. Each node keeps the whole picture in memory, from the
 * others' reports, and tells its own listeners. Only `last_seen` is stored.
 */
export class Presence {
  private readonly node = randomUUID();
  private readonly nodes = new Map<string, { users: Set<number>; lastReportAt: number }>();
  /** Changes not yet broadcast, with whether this node should store `last_seen`. */
  private readonly changed = new Map<number, { was_online: boolean; store: boolean }>();
  private flushing: Promise<void> | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly deps: { db: Db; bus: EventBus; hub: Hub; log: Logger }) {
    deps.bus.on('presence', (report) => this.onReport(report));
    deps.bus.on('resync', () => this.sendHeartbeat());
    deps.bus.on('profile', ({ user_id }) => void this.broadcastProfile(user_id).catch(this.warn));
  }

  start(): void {
    this.timer = setInterval(() => this.sendHeartbeat(), HEARTBEAT_MS);
    this.sendHeartbeat();
  }

  async stop(): Promise<void> {
    clearInterval(this.timer);
    this.timer = undefined;
    this.deps.bus.publish({ topic: 'presence', node: this.node, online: [], offline: [], whole: true });
    await this.flushing;
  }

  isOnline(user_id: number): boolean {
    for (const { users } of this.nodes.values()) if (users.has(user_id)) return true;
    return false;
  }

  /** Call when a user gains or loses a listener on this node. */
  update(user_id: number): void {
    const here = this.deps.hub.has(user_id);
    if (here === this.nodes.get(this.node)?.users.has(user_id)) return;
    const online = here ? [user_id] : [];
    const offline = here ? [] : [user_id];
    this.deps.bus.publish({ topic: 'presence', node: this.node, online, offline, whole: false });
  }

  /** Waits a moment first, so that a reload or a renewed token does not show as going offline. */
  updateSoon(user_id: number): void {
    setTimeout(() => this.timer && this.update(user_id), OFFLINE_GRACE_MS).unref();
  }

  private sendHeartbeat(): void {
    if (!this.timer) return;
    const online = this.deps.hub.userIds;
    this.deps.bus.publish({ topic: 'presence', node: this.node, online, offline: [], whole: true });
    for (const [node, { users, lastReportAt }] of this.nodes) {
      if (performance.now() - lastReportAt < NODE_TIMEOUT_MS) continue;
      for (const user_id of users) this.markChanged(user_id, true);
      this.nodes.delete(node);
    }
  }

  private onReport({ node, online, offline, whole }: Topics['presence']): void {
    const known = this.nodes.get(node);
    const users = known?.users ?? new Set<number>();
    this.nodes.set(node, { users, lastReportAt: performance.now() });
    const staying = new Set(online);
    const gone = whole ? [...users].filter((id) => !staying.has(id)) : offline;
    for (const user_id of gone) {
      this.markChanged(user_id, node === this.node);
      users.delete(user_id);
    }
    for (const user_id of online.filter((id) => !users.has(id))) {
      this.markChanged(user_id, node === this.node);
      users.add(user_id);
    }
    // A node that has just started should not have to wait for the next heartbeat.
    if (!known && node !== this.node) this.sendHeartbeat();
  }

  /** Call just before a user is added to a node's set or removed from it. */
  private markChanged(user_id: number, store: boolean): void {
    const earlier = this.changed.get(user_id);
    const was_online = earlier?.was_online ?? this.isOnline(user_id);
    this.changed.set(user_id, { was_online, store: store || earlier?.store === true });
    this.flushing ??= this.flush();
  }

  private async flush(): Promise<void> {
    do {
      await new Promise(setImmediate);
      await this.broadcastChanges().catch(this.warn);
    } while (this.changed.size > 0);
    this.flushing = undefined;
  }

  private async broadcastChanges(): Promise<void> {
    const { db, hub } = this.deps;
    const last_seen = new Date();
    const flipped = [...this.changed].filter(([id, { was_online }]) => was_online !== this.isOnline(id));
    const stored = [...this.changed].filter(([, { store }]) => store).map(([id]) => id);
    this.changed.clear();
    if (stored.length > 0) {
      // Locked in id order, so that two nodes cannot deadlock.
      const locked = db
        .selectFrom('users')
        .select('id')
        .where('id', '=', anyOf(stored))
        .where('deleted', '=', false)
        .orderBy('id')
        .forNoKeyUpdate();
      await db.updateTable('users').set({ last_seen }).where('id', 'in', locked).execute();
    }
    if (flipped.length === 0) return;
    const online = new Map(flipped.map(([id, { was_online }]) => [id, !was_online]));
    for (const { watcher, subject, sees_presence } of await loadWatchers(db, [...online.keys()])) {
      if (!sees_presence) continue;
      hub.toUser(watcher, {
        type: 'presence',
        user_id: subject,
        online: online.get(subject) === true,
        last_seen,
      });
    }
  }

  private async broadcastProfile(user_id: number): Promise<void> {
    const watchers = await loadWatchers(this.deps.db, [user_id]);
    for (const id of [user_id, ...watchers.map(({ watcher }) => watcher)]) {
      this.deps.hub.toUser(id, { type: 'user', user_id });
    }
  }

  private readonly warn = (error: unknown): void =>
    this.deps.log.warn({ err: error }, 'presence was not broadcast');
}
