import { sweepGuessing } from '../accounts/guessing.ts';
import { sweepSecrets } from '../accounts/secrets.ts';
import { sweepSessions } from '../accounts/sessions.ts';
import { sweepAnonymous } from '../anonymous/sweep.ts';
import { finishErasures } from '../chats/account-hooks.ts';
import { sweepGroups } from '../chats/groups/sweep.ts';
import { purgeChats } from '../chats/purge.ts';
import { sweepMarks } from '../epoch/marks.ts';
import { collectFiles } from '../files/files.ts';
import { sweepUploads } from '../files/uploads.ts';
import { sweepInvitations } from '../invitations/sweep.ts';
import { sweepReports } from '../moderation/records.ts';
import { sweepServiceSessions } from '../services/sessions.ts';
import type { Parts } from './parts.ts';

const EVERY_MS = 10 * 60_000;

/** Each removes what has lapsed. Nothing depends on when they run: expiry is checked where a thing is used. */
const SWEEPS: ((parts: Parts) => Promise<unknown>)[] = [
  sweepSessions,
  sweepSecrets,
  sweepInvitations,
  sweepGuessing,
  finishDeletes,
  sweepGroups,
  sweepReports,
  collectFiles,
  sweepUploads,
  (parts) => parts.storage.removeSpared(),
  (parts) => parts.storage.removeAbandoned(),
  sweepAnonymous,
  sweepServiceSessions,
  sweepMarks,
  (parts) => Promise.resolve().then(() => parts.queue.wake()),
];

/** Sweeps unless some node has done so in this period. Returns whether it did. */
export async function sweepIfDue(parts: Parts): Promise<boolean> {
  const due = parts.db
    .updateTable('server_settings')
    .where('swept_at', '<=', new Date(Date.now() - EVERY_MS));
  const claimed = await due.set({ swept_at: new Date() }).returning('swept_at').executeTakeFirst();
  if (claimed) await sweep(parts);
  return claimed !== undefined;
}

export async function sweep(parts: Parts): Promise<void> {
  for (const job of SWEEPS)
    await job(parts).catch((error: unknown) => parts.log.warn({ err: error }, 'a sweep failed'));
}

async function finishDeletes(parts: Parts): Promise<void> {
  await parts.expiry.plan();
  await parts.retention.plan();
  await purgeChats(parts);
  await finishErasures(parts);
}

/** Returns what stops them. */
export function scheduleSweeps(parts: Parts): () => void {
  // This start may follow a crash. Should it fail, the next sweep does the same and logs why.
  finishDeletes(parts).catch(() => undefined);
  const timer = setInterval(() => void sweepIfDue(parts).catch(() => undefined), EVERY_MS / 10);
  return () => clearInterval(timer);
}
