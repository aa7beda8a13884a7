import type { Attachment } from '@payam/client';
import { createSignal, type JSX, Show } from 'solid-js';
import { t } from '../../locales/messages/attachments.ts';
import { toast } from '../../ui/feedback/toast.tsx';
import { DownloadButton, FileRow } from '../files/FileRow.tsx';
import { renewAccess } from '../files/renew.ts';
import { playAlone } from '../sound/player.ts';
import { isPlayable, markUnplayable } from './playable.ts';
import styles from './Video.module.css';
import { VideoMarks } from './VideoMarks.tsx';

interface VideoProps {
  file: Attachment;
  tabindex?: number;
}

const MOST_PX = 340;

/** A player in the video's own shape, or a download if this browser cannot play it. */
export function Video(props: VideoProps): JSX.Element {
  return (
    <Show when={isPlayable(props.file)} fallback={<FileRow file={props.file} tabindex={props.tabindex} />}>
      <Player file={props.file} tabindex={props.tabindex} />
    </Show>
  );
}

function shapeOf({ width, height }: Pick<Attachment, 'width' | 'height'>): number {
  return width && height ? Math.min(4, Math.max(0.4, width / height)) : 16 / 10;
}

function Player(props: VideoProps): JSX.Element {
  const [started, setStarted] = createSignal(false);
  // Version 0.1 stored no shape or length. The browser finds them, but a bubble keeps its frame so that nothing jumps.
  const [found, setFound] = createSignal<Pick<Attachment, 'width' | 'height' | 'duration'>>();
  const shape = (): number => shapeOf(props.file);
  let video!: HTMLVideoElement;
  let retried = false;
  /** Counts tries and failures, so that the handling of a failure stops once a later one has overtaken it. */
  let latest = 0;

  function start(): void {
    setStarted(true);
    retried = false;
    latest++;
    // A failure is reported by the error event.
    if (video.error) video.load();
    video.play().catch(() => undefined);
    video.focus({ preventScroll: true });
  }

  function measure(): void {
    const { videoWidth: width, videoHeight: height, duration } = video;
    setFound({ width, height, duration: Number.isFinite(duration) ? duration : null });
  }

  /** The element cannot tell a lapsed cookie or a lost network from a format that it does not know. */
  async function onError(): Promise<void> {
    const file = props.file;
    const isUnknownFormat = video.error?.code !== MediaError.MEDIA_ERR_NETWORK;
    const mine = ++latest;
    const mayRetry = !retried && (await renewAccess());
    if (mine !== latest) return;
    if (mayRetry) {
      retried = true;
      video.load();
      if (started()) video.play().catch(() => undefined);
      return;
    }
    const answer = await fetch(file.url, { method: 'HEAD' }).catch(() => undefined);
    if (mine !== latest) return;
    if (started()) toast(t('play.failed'));
    setStarted(false);
    if (retried && isUnknownFormat && answer?.ok) markUnplayable(file);
  }

  return (
    <div
      class={styles.video}
      style={{
        '--shape': shape(),
        '--true-shape': shapeOf(found() ?? props.file),
        '--width': `${Math.round(MOST_PX * Math.min(1, shape()))}px`,
        'background-image':
          !started() && props.file.placeholder ? `url("${props.file.placeholder}")` : undefined,
      }}
      data-video
      data-framed
    >
      <video
        ref={video}
        // With no poster, the browser draws a frame. Safari does so only if it is given a time.
        src={props.file.thumbnail_url ? props.file.url : `${props.file.url}#t=0.001`}
        poster={props.file.thumbnail_url ?? undefined}
        preload={props.file.thumbnail_url ? 'none' : 'metadata'}
        controls={started()}
        playsinline
        tabindex={started() ? (props.tabindex ?? 0) : -1}
        aria-label={props.file.name}
        onPlay={() => {
          setStarted(true);
          playAlone(video);
        }}
        onLoadedMetadata={measure}
        // Given frames that it cannot decode, a browser plays the sound alone.
        onLoadedData={() => video.videoWidth === 0 && markUnplayable(props.file)}
        onError={() => void onError()}
      />
      <Show when={!started()}>
        <button
          type="button"
          tabindex={props.tabindex}
          aria-label={t('play', { name: props.file.name })}
          onClick={start}
        >
          <VideoMarks duration={props.file.duration ?? found()?.duration} />
        </button>
        <DownloadButton file={props.file} tabindex={props.tabindex} />
      </Show>
    </div>
  );
}
