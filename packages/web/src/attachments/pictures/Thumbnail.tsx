import type { Attachment } from '@payam/client';
import { createSignal, type JSX, Match, Show, Switch } from 'solid-js';
import { VideoMarks } from '../videos/VideoMarks.tsx';
import { isStrip } from './layout.ts';
import { Picture } from './Picture.tsx';
import styles from './Thumbnail.module.css';

/** A thumbnail is one frame, so an animation is fetched whole. One that is larger than this waits for the viewer. */
const MAX_MOVING_BYTES = 10 * 2 ** 20;

/** Covers its positioned parent with a picture or a video's poster, which is blurred until it has loaded. */
export function Thumbnail(props: { file: Attachment }): JSX.Element {
  const [loaded, setLoaded] = createSignal(false);
  const isTall = ({ width, height } = props.file): boolean => (height ?? 0) > 3 * (width ?? 0);
  return (
    <span
      class={styles.thumbnail}
      data-backdrop={loaded() && (props.file.backdrop ?? 'light')}
      data-tall={isTall()}
      data-strip={isStrip(props.file)}
    >
      <Show when={!loaded() && props.file.placeholder}>
        {(tiny) => <span class={styles.blur} style={{ 'background-image': `url("${tiny()}")` }} />}
      </Show>
      <Switch>
        <Match when={sourceOf(props.file)}>
          {(src) => <Picture src={src()} alt="" onLoad={() => setLoaded(true)} />}
        </Match>
        <Match when={props.file.kind === 'video'}>
          {/* With no poster, the browser draws a frame. Safari does so only if it is given a time. */}
          <video src={`${props.file.url}#t=0.001`} preload="metadata" muted playsinline aria-hidden="true" />
        </Match>
      </Switch>
      <Show when={props.file.kind === 'video'}>
        <VideoMarks duration={props.file.duration} />
      </Show>
    </span>
  );
}

function sourceOf({ kind, url, thumbnail_url, animated, mime, size }: Attachment): string | null {
  if (kind !== 'image') return thumbnail_url;
  // Pictures from version 0.1 do not say whether they move.
  const mayMove = animated ?? (mime === 'image/gif' || mime === 'image/apng');
  return mayMove && size <= MAX_MOVING_BYTES ? url : (thumbnail_url ?? url);
}
