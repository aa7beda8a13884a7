import type { Chat, Message } from '@payam/server';
import { MAX_IDS_PER_CALL, MAX_PAGE_SIZE } from '@payam/server/shared/limits';
import type { Api, Outputs } from '../connection/transport.ts';
import { extendHistory, startHistory, missingQuotes, withQuoted } from '../state/history.ts';
import type { History } from '../state/state.ts';

/** Fetches a chat's history, with its pins and with the messages that its replies quote. */
export class HistoryLoader {
  constructor(
    private readonly api: Api,
    private readonly onLoaded: (messages: Message[]) => void,
  ) {}

  async first(chat_id: number, around_seq?: number): Promise<History> {
    const [page, pins] = await Promise.all([
      this.api.messages.list.query({ chat_id, around_seq }),
      this.api.pins.list.query({ chat_id }),
    ]);
    return this.finish(chat_id, startHistory(page, pins.items), [...page.items, ...pins.items]);
  }

  async next(chat_id: number, history: History, side: 'older' | 'newer'): Promise<History> {
    const page = await this.api.messages.list.query({ chat_id, cursor: history[side] });
    return this.finish(chat_id, extendHistory(history, page, side), page.items);
  }

  /** The messages up to the chat's counter whose ids are above this one; none if they are more than `limit`. */
  async since(chat: Chat, message_id: number, limit: number): Promise<Message[]> {
    if ((chat.last_message?.id ?? 0) <= message_id) return [];
    const found: Message[] = [];
    for (let cursor: string | null = null; found.length <= limit;) {
      const page: Outputs['messages']['list'] = await this.api.messages.list.query({
        chat_id: chat.id,
        cursor,
        limit: MAX_PAGE_SIZE,
      });
      const later = page.items.filter(({ id }) => id > message_id);
      found.push(...later.filter(({ seq }) => seq <= chat.seq));
      cursor = later.length === page.items.length ? page.next_cursor : null;
      if (!cursor) break;
    }
    return found.length <= limit ? found : [];
  }

  /** Fills in the quotes, from the messages at hand where it can. */
  async finish(chat_id: number, history: History, loaded: Message[] = []): Promise<History> {
    const wanted = new Set(missingQuotes(history));
    const originals = history.messages.filter(({ id }) => wanted.has(id));
    for (const { id } of originals) wanted.delete(id);
    const missing = [...wanted];
    while (missing.length > 0) {
      const { items } = await this.api.messages.getMany.query({
        chat_id,
        ids: missing.splice(0, MAX_IDS_PER_CALL),
      });
      originals.push(...items);
    }
    this.onLoaded([...loaded, ...originals]);
    return withQuoted(history, originals);
  }
}
