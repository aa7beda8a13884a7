import { For, onCleanup, Show, type JSX } from 'solid-js';
import { t } from '../locales/admin/admin.ts';
import { formatNumber } from '../locales/format.ts';
import { errorText } from '../locales/index.ts';
import { formatClock, formatPercent } from '../locales/measures.ts';
import { formatSize } from '../locales/sizes.ts';
import { useSession } from '../session/index.ts';
import { Notice } from '../ui/feedback/Notice.tsx';
import { Pending } from '../ui/loading/Pending.tsx';
import { createQuery } from '../ui/loading/query.ts';
import { Chart } from '../ui/media/Chart.tsx';
import styles from './Admin.module.css';

/** As often as the server takes a sample. */
const REFRESH_MS = 2000;

const formatRate = (rate: number): string => formatNumber(Math.round(rate * 10) / 10);

const plots = [
  ['sockets', formatNumber],
  ['messages_per_second', formatRate],
  ['requests_per_second', formatRate],
  ['busy', formatPercent],
  ['memory_bytes', formatSize],
  ['nodes', formatNumber],
] as const;

export default function Load(): JSX.Element {
  const { payam, connection } = useSession();
  const load = createQuery(() => payam.api.admin.load.query());
  const timer = setInterval(() => {
    if (!document.hidden && !load.loading() && connection() === 'online') load.reload();
  }, REFRESH_MS);
  onCleanup(() => clearInterval(timer));

  return (
    <Show when={load.data()} fallback={<Pending query={load} />}>
      {(data) => (
        <>
          <Show when={load.error()} fallback={<p>{t('load.text')}</p>}>
            <Notice>{errorText(load.error())}</Notice>
          </Show>
          <div class={styles.charts}>
            <For each={plots}>
              {([name, format]) => (
                <Chart
                  title={t(`load.${name}`)}
                  points={data().samples.map((sample) => ({ at: sample.at, value: sample[name] }))}
                  formatValue={format}
                  formatTime={formatClock}
                />
              )}
            </For>
          </div>
        </>
      )}
    </Show>
  );
}
