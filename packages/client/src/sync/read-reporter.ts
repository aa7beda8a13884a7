import { isTransient, toPayamError } from '../connection/errors.ts';
import type { Api } from '../connection/transport.ts';

/** Reports read positions: one call at a time, with only the furthest for each chat, kept while offline. */
export class ReadReporter {
  private readonly unsent = new Map<number, number>();
  private sending = false;

  constructor(
    private readonly api: Api,
    private readonly onStored: (chat_id: number, seq: number) => void,
  ) {}

  mark(chat_id: number, seq: number): void {
    this.unsent.set(chat_id, Math.max(seq, this.unsent.get(chat_id) ?? 0));
    void this.flush();
  }

  async flush(): Promise<void> {
    if (this.sending) return;
    this.sending = true;
    for (const [chat_id, seq] of this.unsent) {
      this.unsent.delete(chat_id);
      try {
        await this.api.chats.read.mutate({ chat_id, seq });
        this.onStored(chat_id, seq);
      } catch (error) {
        if (!isTransient(toPayamError(error))) continue;
        this.mark(chat_id, seq);
        break;
      }
    }
    this.sending = false;
  }
}
