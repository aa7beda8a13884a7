import Download from 'lucide-solid/icons/download';
import { createSignal, Show, type JSX } from 'solid-js';
import { t } from '../locales/account/settings.ts';
import { locale } from '../locales/core/locale.ts';
import { formatSize } from '../locales/sizes.ts';
import { useSession } from '../session/index.ts';
import { Button } from '../ui/buttons/Button.tsx';
import { toast, toastError } from '../ui/feedback/toast.tsx';
import { Pending } from '../ui/loading/Pending.tsx';
import { createQuery } from '../ui/loading/query.ts';
import styles from '../shell/pages.module.css';

export function YourData(): JSX.Element {
  const { payam } = useSession();
  const summary = createQuery(() => payam.api.export.summary.query());
  const [busy, setBusy] = createSignal(false);

  // The browser streams a link to disk, but can neither renew a token nor show a refusal. This call does both first.
  const download = async (): Promise<void> => {
    if (busy()) return;
    setBusy(true);
    await payam.api.export.summary.query().finally(() => setBusy(false));
    const choices = { language: locale(), time_zone: new Intl.DateTimeFormat().resolvedOptions().timeZone };
    const href = `/api/export?${new URLSearchParams(choices).toString()}`;
    Object.assign(document.createElement('a'), { href, download: '' }).click();
    toast(t('export.started'));
  };

  return (
    <>
      <p>{t('export.text')}</p>
      <Show when={summary.data()} fallback={<Pending query={summary} />}>
        {(held) => (
          <>
            <p>
              <strong>
                {t('export.holds', {
                  chats: held().chats,
                  files: held().files,
                  size: formatSize(held().file_bytes),
                })}
              </strong>
            </p>
            <Button busy={busy()} onClick={() => void download().catch(toastError)}>
              <Download /> {t('export.download')}
            </Button>
            <p class={styles.note}>{t('export.note')}</p>
          </>
        )}
      </Show>
    </>
  );
}
