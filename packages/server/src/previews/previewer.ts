import { Refusal } from '../api/errors.ts';
import type { Previews } from '../chats/messages/previews.ts';
import { transact } from '../events/transact.ts';
import type { Jobs } from '../queue/jobs.ts';
import type { NewJob } from '../queue/kind.ts';
import { previewedLink } from '../shared/formatting/previewed.ts';
import type { Message } from '../shared/models.ts';
import { attachPreview, type PreviewJob } from './attach.ts';
import type { PreviewerDeps } from './deps.ts';

const MAX_WAITING = 10_000;

interface Wish {
  sender: number;
  payload: PreviewJob;
}

/** Queues a job for each message with a link, after its commit. Those that come together share a transaction. */
export class Previewer implements Previews {
  private readonly jobs: Jobs<PreviewJob>;
  private readonly waiting: Wish[] = [];
  private storing: Promise<void> | undefined;

  constructor(private readonly deps: PreviewerDeps) {
    this.jobs = deps.queue.define<PreviewJob>({
      name: 'link_preview',
      concurrency: 16,
      attempts: 3,
      limit: MAX_WAITING,
      backoffMs: 1000,
      async run(job, signal) {
        if (deps.config.LINK_PREVIEWS) await attachPreview(deps, job, signal);
      },
    });
  }

  request({ id, sender, formatted }: Message, original?: Message): void {
    if (!this.deps.config.LINK_PREVIEWS || !previewedLink(formatted)) return;
    if (original && !original.preview) return;
    if (this.waiting.length >= MAX_WAITING) {
      this.jobs.countOverflow(1);
      return;
    }
    this.waiting.push({ sender, payload: { message_id: id, original_id: original?.id } });
    this.storing ??= this.drain();
  }

  async stop(): Promise<void> {
    await this.storing;
  }

  private async drain(): Promise<void> {
    // Lets the send be answered first.
    await new Promise(setImmediate);
    while (this.waiting.length > 0) {
      await this.store(this.waiting.splice(0)).catch((error: unknown) =>
        this.deps.log.warn({ err: error }, 'link previews could not be queued'),
      );
    }
    this.storing = undefined;
  }

  private async store(wishes: Wish[]): Promise<void> {
    const jobs: NewJob<PreviewJob>[] = [];
    for (const { sender, payload } of wishes) {
      const fetchesNothing = payload.original_id !== undefined;
      if (fetchesNothing || (await this.isWithinRate(sender)))
        jobs.push({ key: String(payload.message_id), payload });
    }
    if (jobs.length > 0) await transact(this.deps, (tx) => this.jobs.add(tx, jobs));
  }

  /** Counted before the queue, so that one sender cannot fill it. */
  private async isWithinRate(sender: number): Promise<boolean> {
    try {
      await this.deps.limits.spend('previews', sender);
      return true;
    } catch (error) {
      if (error instanceof Refusal) return false;
      throw error;
    }
  }
}
