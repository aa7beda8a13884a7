import { Index, type JSX } from 'solid-js';
import styles from './Sound.module.css';

/** Loudness from 0 to 255. The first `played` share of the bars is lit. */
export function Bars(props: { levels: readonly number[]; played: number }): JSX.Element {
  return (
    <span class={styles.bars} aria-hidden="true">
      <Index each={props.levels}>
        {(level, index) => (
          <span
            data-played={index < props.played * props.levels.length || undefined}
            style={{ 'block-size': `${level() / 2.55}%` }}
          />
        )}
      </Index>
    </span>
  );
}
