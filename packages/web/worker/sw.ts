import type { PushPayload } from '@payam/client';
import { WORDING } from '../src/push/wording.ts';
import { notify, openChat } from './notifications.ts';
import { resubscribe } from './subscription.ts';

/** Written above this code by build/service-worker.ts. */
declare const release: { id: string; files: string[]; server_paths: string };

const worker = self as unknown as ServiceWorkerGlobalScope;

worker.addEventListener('install', (event) => event.waitUntil(install()));
worker.addEventListener('activate', (event) => event.waitUntil(activate()));
worker.addEventListener('fetch', (event) => {
  const file = fileFor(event.request);
  if (file) event.respondWith(serve(file, event.request));
});
worker.addEventListener('push', (event) => {
  if (event.data) event.waitUntil(notify(event.data.json() as PushPayload));
});
worker.addEventListener('pushsubscriptionchange', (event) => event.waitUntil(resubscribe()));
worker.addEventListener('notificationclick', (event) =>
  event.waitUntil(openChat(event.notification, isAppPage)),
);

async function install(): Promise<void> {
  const cache = await caches.open(release.id);
  // Data, such as each language's emoji names, is large and waits until it is first asked for.
  await cache.addAll(release.files.filter((file) => !file.endsWith('.json')));
  await worker.skipWaiting();
}

/** The release before this one is kept: a tab that has not reloaded yet still asks for its lazy screens. */
async function activate(): Promise<void> {
  const earlier = (await caches.keys()).filter((name) => name !== release.id && name !== WORDING.cache);
  await Promise.all(earlier.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** Only the app's own files are cached. Nothing of a user's passes through here. */
function fileFor(request: Request): string | undefined {
  const { origin, pathname } = new URL(request.url);
  if (request.method !== 'GET' || origin !== location.origin || !isAppPage(pathname)) return undefined;
  if (pathname.startsWith('/assets/') || release.files.includes(pathname)) return pathname;
  return request.mode === 'navigate' ? '/index.html' : undefined;
}

function isAppPage(pathname: string): boolean {
  return !new RegExp(release.server_paths).test(pathname);
}

async function serve(file: string, request: Request): Promise<Response> {
  const cacheName = release.files.includes(file) ? release.id : undefined;
  const cached = await caches.match(file, { cacheName, ignoreVary: true });
  if (cached) return cached;
  const response = await fetch(request);
  if (cacheName && response.ok) {
    const copy = response.clone();
    void caches.open(cacheName).then((cache) => cache.put(file, copy));
  }
  return response;
}
