import CircleCheck from 'lucide-solid/icons/circle-check';
import CircleX from 'lucide-solid/icons/circle-x';
import Warning from 'lucide-solid/icons/triangle-exclamation-point';
import { For, Show, type JSX } from 'solid-js';
import { Dynamic } from 'solid-js/web';
import { t } from '../locales/admin/health.ts';
import { formatMoment } from '../locales/measures.ts';
import { useSession } from '../session/index.ts';
import { Button } from '../ui/buttons/Button.tsx';
import { Row } from '../ui/layout/Row.tsx';
import { Pending } from '../ui/loading/Pending.tsx';
import { createQuery } from '../ui/loading/query.ts';
import styles from './Admin.module.css';

const ICONS = { ok: CircleCheck, warning: Warning, problem: CircleX };

export default function Health(): JSX.Element {
  const { payam } = useSession();
  const health = createQuery(() => payam.api.health.check.query());
  return (
    <Show when={!health.error() && health.data()} fallback={<Pending query={health} />}>
      {(found) => (
        <>
          <ul class={styles.checks} aria-label={t('checks')}>
            <For each={found().checks}>
              {({ subject, status, finding, value, at }) => (
                <li data-status={status}>
                  <Row
                    as="div"
                    start={<Dynamic component={ICONS[status]} />}
                    title={
                      <>
                        {t(subject)}
                        <span class="visually-hidden">: {t(status)}</span>
                      </>
                    }
                    detail={t(finding, { value: value ?? undefined, at: at ? formatMoment(at) : undefined })}
                  />
                </li>
              )}
            </For>
          </ul>
          <Button variant="secondary" busy={health.loading()} onClick={health.reload}>
            {t('again')}
          </Button>
        </>
      )}
    </Show>
  );
}
