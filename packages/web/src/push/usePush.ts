import { createEffect } from 'solid-js';
import { direction, locale } from '../locales/index.ts';
import { t } from '../locales/messages/attachments.ts';
import { account } from '../session/account.ts';
import { listen } from '../ui/events/listen.ts';
import { closeOverlays } from '../ui/overlays/overlays.tsx';
import { WORDING, type Wording } from './wording.ts';

/** The page's half of notifications: it gives the worker its words, follows clicks, and clears what was seen. */
export function usePush(workers: ServiceWorkerContainer): void {
  createEffect(() => {
    const wording: Wording = {
      lang: locale(),
      dir: direction(),
      attachments: {
        image: t('photo'),
        video: t('video'),
        voice: t('voice'),
        audio: t('audio'),
        file: t('file'),
      },
    };
    caches
      .open(WORDING.cache)
      .then((cache) => cache.put(WORDING.url, new Response(JSON.stringify(wording))))
      .catch(() => undefined);
  });

  listen(workers, 'message', ({ data }: MessageEvent<{ open: string }>) => follow(data.open));
  workers.startMessages();

  async function clear(): Promise<void> {
    const signedOut = !account();
    if (!('Notification' in window) || (document.hidden && !signedOut)) return;
    const filter = signedOut ? {} : { tag: location.pathname };
    for (const shown of await (await workers.ready).getNotifications(filter)) shown.close();
  }
  const clearSeen = (): void => void clear().catch(() => undefined);
  createEffect(clearSeen);
  listen(document, 'visibilitychange', clearSeen);
  if ('navigation' in window) listen(navigation, 'currententrychange', clearSeen);
}

/** The router takes a click on a link, so the app moves without a reload and keeps its uploads. */
function follow(path: string): void {
  closeOverlays();
  const link = Object.assign(document.createElement('a'), { href: path });
  document.body.append(link);
  link.click();
  link.remove();
}
