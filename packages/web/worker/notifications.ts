import type { PushPayload } from '@payam/client';
import { isolate, textDirection, withoutBidiControls } from '../src/locales/core/direction.ts';
import { WORDING, type Wording } from '../src/push/wording.ts';

declare const self: ServiceWorkerGlobalScope;

/** The tag is the chat's path, so a chat has one notification and a click knows where to go. */
export async function notify({ chat_id, title, sender_name, body, attachment }: PushPayload): Promise<void> {
  const stored = await caches.match(WORDING.url, { cacheName: WORDING.cache });
  const wording = (await stored?.json()) as Wording | undefined;
  const label = attachment && (wording?.attachments[attachment] ?? '📎');
  const text = label && body ? `${label} · ${isolate(body)}` : (label ?? withoutBidiControls(body));
  const options = {
    body: sender_name ? `${isolate(sender_name)}: ${text}` : text,
    tag: `/chats/${chat_id}`,
    // Or a message that replaces an earlier one would arrive in silence.
    renotify: true,
    icon: '/icon-192.png',
    lang: wording?.lang,
    dir: textDirection(body) ?? wording?.dir,
  };
  await self.registration.showNotification(withoutBidiControls(title), options);
}

/** Prefers a tab that shows the chat, then the app's most recently used one, then a new one. */
export async function openChat(
  notification: Notification,
  isAppPage: (path: string) => boolean,
): Promise<void> {
  notification.close();
  const pathOf = (tab: WindowClient): string => new URL(tab.url).pathname;
  const all = await self.clients.matchAll({ type: 'window', includeUncontrolled: true });
  const tabs = all.filter((tab) => isAppPage(pathOf(tab)));
  const tab = tabs.find((one) => pathOf(one) === notification.tag) ?? tabs[0];
  tab?.postMessage({ open: notification.tag });
  await (tab ? tab.focus() : self.clients.openWindow(notification.tag));
}
