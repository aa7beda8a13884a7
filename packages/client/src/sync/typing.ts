import { TYPING_EXPIRY_MS } from '@payam/server/shared/messages';
import type { Api } from '../connection/transport.ts';
import { withEntry, type Store } from '../state/store.ts';

/** A little later than the server ends a mark. This covers a connection that drops before saying so. */
const EXPIRY_MS = TYPING_EXPIRY_MS + 1000;
const REPEAT_MS = 3000;

/** Who is typing, and telling others that we are. */
export class Typing {
  private readonly timers = new Map<string, ReturnType<typeof setTimeout>>();
  private readonly lastReported = new Map<number, number>();

  constructor(
    private readonly api: Api,
    private readonly store: Store,
  ) {}

  show(chat_id: number, user_id: number, typing: boolean): void {
    const key = `${chat_id} ${user_id}`;
    clearTimeout(this.timers.get(key));
    const was = this.timers.delete(key);
    if (typing)
      this.timers.set(
        key,
        setTimeout(() => this.show(chat_id, user_id, false), EXPIRY_MS),
      );
    if (typing === was) return;
    const others = this.store.state.typing.get(chat_id)?.filter((id) => id !== user_id) ?? [];
    const now = typing ? [...others, user_id] : others;
    this.store.set({ typing: withEntry(this.store.state.typing, chat_id, now.length > 0 ? now : undefined) });
  }

  /** Call on every key press: it reaches the server only as often as the mark needs renewing. */
  report(chat_id: number, typing: boolean): void {
    const since = Date.now() - (this.lastReported.get(chat_id) ?? 0);
    const needless = typing ? since < REPEAT_MS : since > EXPIRY_MS;
    if (this.store.state.connection !== 'online' || needless) return;
    this.lastReported.set(chat_id, typing ? Date.now() : 0);
    this.api.chats.typing.mutate({ chat_id, typing }).catch(() => undefined);
  }

  clear(): void {
    for (const timer of this.timers.values()) clearTimeout(timer);
    this.timers.clear();
    if (this.store.state.typing.size > 0) this.store.set({ typing: new Map() });
  }
}
