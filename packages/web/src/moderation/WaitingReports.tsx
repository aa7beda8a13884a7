import { useNavigate } from '@solidjs/router';
import Flag from 'lucide-solid/icons/flag';
import { onCleanup, Show, type JSX } from 'solid-js';
import { t } from '../locales/moderation/queue.ts';
import { useSession } from '../session/index.ts';
import { createReconnectEffect } from '../session/reconnect.ts';
import { createQuery } from '../ui/loading/query.ts';
import styles from './WaitingReports.module.css';

/** No event tells of a report. */
const CHECK_MS = 60_000;

/** Above an admin's chats, while the queue is not empty. */
export default function WaitingReports(): JSX.Element {
  const { reports } = useSession().payam.api.admin;
  const navigate = useNavigate();
  const waiting = createQuery(() => reports.list.query({ limit: 1 }));
  const check = (): void => waiting.reload();
  createReconnectEffect(check);
  const timer = setInterval(check, CHECK_MS);
  onCleanup(() => clearInterval(timer));

  return (
    <Show when={waiting.data()?.items.length}>
      <button type="button" class={styles.bar} onClick={() => navigate('/admin/reports')}>
        <Flag size={18} />
        {t('waiting')}
      </button>
    </Show>
  );
}
