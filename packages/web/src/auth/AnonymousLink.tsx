import VenetianMask from 'lucide-solid/icons/venetian-mask';
import { Show, type JSX } from 'solid-js';
import { t } from '../locales/anonymous/chat.ts';
import { payam } from '../session/payam.ts';
import { createQuery } from '../ui/loading/query.ts';
import styles from './AnonymousLink.module.css';

export function AnonymousLink(): JSX.Element {
  const info = createQuery(() => payam.api.server.info.query());
  return (
    <Show when={info.data()?.anonymous_chats !== false}>
      <a class={styles.entrance} href="/anonymous">
        <VenetianMask size={20} />
        {t('anonymous.link')}
      </a>
    </Show>
  );
}
