import { pooled, until } from '../support/processes.ts';
import type { Member, Running } from './system.ts';

const WORDS = 'see you at the station around seven tonight';

/** Everyone in a run. It checks that each message reaches each other member once and in its sender's order. */
export class Crowd {
  /** From the time that a message names to its receipt, in milliseconds; kept while `timing` is on. */
  readonly delays: number[] = [];
  timing = false;
  sent = 0;
  delivered = 0;
  private owed = 0;
  private fault: string | undefined;
  private readonly members = new Map<number, { member: Member; others: number; count: number }>();

  constructor(private readonly running: Running) {}

  async gather(chats: number[][]): Promise<void> {
    const seats = chats.flatMap((users, n) =>
      users.map((user) => ({ user, chat: n + 1, others: users.length - 1 })),
    );
    await pooled(seats, 20, async ({ user, chat, others }) => {
      const heard = new Map<number, number>();
      const member = await this.running.connect(user, chat, (text) => {
        const [sender = 0, count = 0, at = 0] = text.split(' ', 3).map(Number);
        if (sender === user) return;
        if (count !== (heard.get(sender) ?? 0) + 1)
          this.fault = `user ${user} got message ${count} of user ${sender} out of turn`;
        heard.set(sender, count);
        this.delivered++;
        if (this.timing) this.delays.push(performance.now() - at);
      });
      this.members.set(user, { member, others, count: 0 });
    });
  }

  send(user: number, at = performance.now()): Promise<unknown> {
    const seat = this.members.get(user);
    if (!seat) throw new Error(`There is no user ${user}`);
    this.sent++;
    this.owed += seat.others;
    return seat.member.send(`${user} ${++seat.count} ${at.toFixed(1)} ${WORDS}`);
  }

  settle(): Promise<void> {
    return until('every delivery', () => this.delivered >= this.owed, 120);
  }

  async verify(): Promise<void> {
    await this.settle();
    const stored = await this.running.stored();
    if (this.fault) throw new Error(this.fault);
    if (stored !== this.sent || this.delivered !== this.owed) {
      throw new Error(
        `${this.sent} sent and ${stored} stored; ${this.owed} deliveries owed and ${this.delivered} made`,
      );
    }
  }

  leave(): void {
    for (const { member } of this.members.values()) member.close();
  }
}
