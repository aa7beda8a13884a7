import { finishErasures } from './accounts/erase.ts';
import { sweepGuessing } from './accounts/guessing.ts';
import { sweepSecrets } from './accounts/secrets.ts';
import { sweepSessions } from './accounts/sessions.ts';
import { sweepAnonymous } from './anonymous/sweep.ts';
import { purgeChats } from './chats/purge.ts';
import type { App } from './context.ts';
import { sweepMarks } from './epoch/marks.ts';
import { collectFiles } from './files/files.ts';
import { sweepServiceSessions } from './services/sessions.ts';

const EVERY_MS = 10 * 60_000;

/** Each removes what has lapsed. Nothing depends on when they run: expiry is checked where a thing is used. */
const SWEEPS: ((app: App) => Promise<unknown>)[] = [
  sweepSessions,
  sweepSecrets,
  sweepGuessing,
  finishDeletes,
  collectFiles,
  (app) => app.storage.removeSpared(),
  (app) => app.storage.removeAbandoned(),
  sweepAnonymous,
  sweepServiceSessions,
  sweepMarks,
  (app) => Promise.resolve(app.queue.wake()),
];

/** Sweeps unless some node has done so in this period. Returns whether it did. */
export async function sweepIfDue(app: App): Promise<boolean> {
  const due = app.db.updateTable('server_settings').where('swept_at', '<=', new Date(Date.now() - EVERY_MS));
  const claimed = await due.set({ swept_at: new Date() }).returning('swept_at').executeTakeFirst();
  if (claimed) await sweep(app);
  return claimed !== undefined;
}

export async function sweep(app: App): Promise<void> {
  for (const job of SWEEPS)
    await job(app).catch((error: unknown) => app.log.warn({ err: error }, 'a sweep failed'));
}

async function finishDeletes(app: App): Promise<void> {
  await purgeChats(app);
  await finishErasures(app);
}

/** Returns what stops them. */
export function scheduleSweeps(app: App): () => void {
  // This start may follow a crash. Should it fail, the next sweep does the same and logs why.
  finishDeletes(app).catch(() => undefined);
  const timer = setInterval(() => void sweepIfDue(app).catch(() => undefined), EVERY_MS / 10);
  return () => clearInterval(timer);
}
