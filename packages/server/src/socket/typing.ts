import type { EventBus, Topics } from '../events/bus.ts';
import { TYPING_EXPIRY_MS } from '../shared/messages.ts';
import type { Hub } from './hub.ts';

/** Every node ends a typing mark on its own timer, so a dead client or node leaves nobody typing. */
export function relayTyping(bus: EventBus, hub: Hub): void {
  const timers = new Map<string, NodeJS.Timeout>();

  function show(notice: Topics['typing']): void {
    const { chat_id, revision, user_id, typing } = notice;
    const key = `${chat_id} ${user_id}`;
    clearTimeout(timers.get(key));
    timers.delete(key);
    if (typing) timers.set(key, setTimeout(show, TYPING_EXPIRY_MS, { ...notice, typing: false }).unref());
    hub.toRoom(chat_id, revision, { type: 'typing', chat_id, user_id, typing }, user_id);
  }

  bus.on('typing', show);
}
