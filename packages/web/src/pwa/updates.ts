import { createRoot } from 'solid-js';
import { isPlaying } from '../attachments/sound/player.ts';
import { hasUploads } from '../attachments/uploads/queue.ts';
import { renewPush } from '../push/subscription.ts';
import { usePush } from '../push/usePush.ts';

const CHECK_EVERY_MS = 60 * 60_000;
const IDLE_MS = 30_000;

/** Absent on plain http away from localhost, where the app simply runs without it. */
const workers = navigator.serviceWorker as ServiceWorkerContainer | undefined;

/** Installs the service worker, and moves this tab to each new release once that would interrupt nothing. */
export function keepUpToDate(): void {
  if (!workers) return;
  let touched_at = -Infinity;
  for (const type of ['pointerdown', 'keydown', 'wheel']) {
    addEventListener(type, () => (touched_at = Date.now()), { capture: true, passive: true });
  }
  const reloadWhenIdle = (): void => {
    const idle = document.hidden || Date.now() - touched_at > IDLE_MS;
    const inUse = hasUploads() || isPlaying() || document.querySelector('[role$="dialog"], [data-unsaved]');
    if (idle && !inUse) location.reload();
    else setTimeout(reloadWhenIdle, 1000);
  };

  let controller = workers.controller;
  workers.addEventListener('controllerchange', () => {
    // The first worker brings the release that is already running.
    if (controller) reloadWhenIdle();
    controller = workers.controller;
  });
  workers.register('/sw.js').catch(() => undefined);
  setInterval(checkForUpdate, CHECK_EVERY_MS);
  createRoot(() => usePush(workers));
}

/** Runs on each connection, and hourly. */
export function checkForUpdate(): void {
  renewPush();
  workers
    ?.getRegistration()
    .then((registration) => registration?.update())
    .catch(() => undefined);
}
