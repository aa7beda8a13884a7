import Play from 'lucide-solid/icons/play';
import { type JSX, Show } from 'solid-js';
import { formatDuration } from '../../locales/sizes.ts';
import styles from './Video.module.css';

/** What tells a poster from a photo. */
export function VideoMarks(props: { duration: number | null | undefined }): JSX.Element {
  return (
    <>
      <span class={styles.play}>
        <Play fill="currentColor" />
      </span>
      <Show when={props.duration}>
        {(seconds) => (
          <span class={styles.duration}>{formatDuration(Math.max(1, Math.round(seconds())))}</span>
        )}
      </Show>
    </>
  );
}
