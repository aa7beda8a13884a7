import { createMemo, createSignal, Show, type JSX } from 'solid-js';
import { formatNumber, formatTime } from '../../locales/format.ts';
import { t } from '../../locales/parts.ts';
import styles from './Chart.module.css';

interface Point {
  at: Date;
  value: number;
}

interface ChartProps {
  title: string;
  /** Oldest first. The scale runs from zero to the peak. */
  points: readonly Point[];
  formatValue?: (value: number) => string;
  formatTime?: (at: Date) => string;
}

/** One value over time. A slider lies over the plot, so keys, touch and screen readers reach every point. */
export function Chart(props: ChartProps): JSX.Element {
  const [picked, setPicked] = createSignal(Infinity);
  const index = (): number => Math.min(picked(), props.points.length - 1);
  const peak = createMemo(() => props.points.reduce((most, { value }) => Math.max(most, value), 0));
  const value = (amount: number): string => (props.formatValue ?? formatNumber)(amount);
  const time = (point: Point | undefined): string =>
    point ? (props.formatTime ?? formatTime)(point.at) : '';

  const x = ({ at }: Point): number => {
    const from = Number(props.points[0]?.at);
    const to = Number(props.points.at(-1)?.at);
    return to > from ? (100 * (Number(at) - from)) / (to - from) : 100;
  };
  const y = (point: Point): number => 100 - (100 * point.value) / (peak() || 1);
  const line = createMemo(() => props.points.map((point) => `${x(point)},${y(point)}`).join(' '));

  const hover: JSX.EventHandler<HTMLElement, PointerEvent> = ({ offsetX, currentTarget }) => {
    const away = props.points.map((point) =>
      Math.abs(x(point) - (100 * offsetX) / currentTarget.clientWidth),
    );
    setPicked(away.indexOf(Math.min(...away)));
  };

  return (
    <figure class={styles.chart}>
      <figcaption>{props.title}</figcaption>
      <Show when={props.points[index()]} fallback={<p class={styles.empty}>{t('chart.empty')}</p>}>
        {(point) => (
          <>
            <p class={styles.reading}>
              <strong>{value(point().value)}</strong>
              {picked() === Infinity ? t('chart.peak', { value: value(peak()) }) : time(point())}
            </p>
            <div class={styles.plot} dir="ltr">
              <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
                <polygon points={`${x(props.points[0] ?? point())},100 ${line()} 100,100`} />
                <polyline points={line()} />
                <path d={`M${x(point())},${y(point())}h0`} />
              </svg>
              <input
                type="range"
                max={props.points.length - 1}
                value={index()}
                aria-label={props.title}
                aria-valuetext={t('chart.point', { value: value(point().value), time: time(point()) })}
                onInput={(event) => setPicked(event.currentTarget.valueAsNumber)}
                onPointerMove={hover}
                onPointerLeave={() => setPicked(Infinity)}
                onBlur={() => setPicked(Infinity)}
              />
            </div>
            <p class={styles.axis} dir="ltr">
              <bdi>{time(props.points[0])}</bdi>
              <bdi>{time(props.points.at(-1))}</bdi>
            </p>
          </>
        )}
      </Show>
    </figure>
  );
}
