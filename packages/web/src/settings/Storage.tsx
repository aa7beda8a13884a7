import { Show, type JSX } from 'solid-js';
import { t } from '../locales/account/settings.ts';
import { formatSize } from '../locales/sizes.ts';
import { useSession } from '../session/index.ts';
import { Pending } from '../ui/loading/Pending.tsx';
import { createQuery } from '../ui/loading/query.ts';
import styles from '../shell/pages.module.css';

const NEARLY_FULL = 90;

export function Storage(): JSX.Element {
  const { payam } = useSession();
  const usage = createQuery(async () => {
    const { used_bytes, quota_bytes } = await payam.api.files.usage.query();
    return {
      used_bytes,
      quota_bytes,
      percent: used_bytes < quota_bytes ? (100 * used_bytes) / quota_bytes : 100,
    };
  });
  return (
    <Show when={usage.data()} fallback={<Pending query={usage} />}>
      {(now) => (
        <section class={styles.section}>
          <h3>
            {t('storage.used', { used: formatSize(now().used_bytes), quota: formatSize(now().quota_bytes) })}
          </h3>
          <div
            class={styles.meter}
            role="meter"
            aria-label={t('storage')}
            aria-valuenow={Math.round(now().percent)}
            data-full={now().percent >= NEARLY_FULL ? '' : undefined}
          >
            <div style={{ 'inline-size': `${now().percent}%` }} />
          </div>
          <p class={styles.note}>{t('storage.text')}</p>
        </section>
      )}
    </Show>
  );
}
