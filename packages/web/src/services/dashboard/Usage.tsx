import { createMemo, createSignal, Show, type JSX } from 'solid-js';
import { formatDay } from '../../locales/format.ts';
import { t } from '../../locales/services/user.ts';
import { Select } from '../../ui/forms/Select.tsx';
import { Chart } from '../../ui/media/Chart.tsx';
import type { Overview } from '../parts/types.ts';
import { Section } from './Section.tsx';

const DAYS = 30;

export function Usage(props: { overview: Overview }): JSX.Element {
  const [picked, setPicked] = createSignal(0);
  const space_id = (): number => props.overview.spaces.find(({ id }) => id === picked())?.id ?? 0;
  const points = createMemo(() =>
    byDay(props.overview.usage.filter((row) => !space_id() || row.space_id === space_id())),
  );
  return (
    <Section
      title={t('usage.title')}
      action={
        <Show when={props.overview.spaces.length > 1}>
          <Select
            label={t('space')}
            hideLabel
            options={[{ id: 0, name: t('usage.all') }, ...props.overview.spaces]}
            chosen={space_id()}
            onChange={(event) => setPicked(Number(event.currentTarget.value))}
          />
        </Show>
      }
    >
      <Chart title={t('usage')} points={props.overview.usage.length ? points() : []} formatTime={formatDay} />
    </Section>
  );
}

/** The server counts by the hour, so that days can be the reader's own. A day with no request is a zero. */
function byDay(usage: Overview['usage']): { at: Date; value: number }[] {
  const now = new Date();
  return Array.from({ length: DAYS }, (_, index) => {
    const at = new Date(now.getFullYear(), now.getMonth(), now.getDate() - (DAYS - 1 - index));
    return { at, value: total(usage.filter(({ hour }) => hour.toDateString() === at.toDateString())) };
  });
}

export function total(usage: Overview['usage']): number {
  return usage.reduce((sum, { requests }) => sum + requests, 0);
}
