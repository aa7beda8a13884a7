import type { Attachment } from '@payam/client';
import { createMemo, For, type JSX, lazy, Match, Show, Switch } from 'solid-js';
import { openOverlay } from '../ui/overlays/overlays.tsx';
import { toast } from '../ui/feedback/toast.tsx';
import styles from './Attachments.module.css';
import { DownloadButton, FileFacts, FileRow } from './files/FileRow.tsx';
import { Picture } from './pictures/Picture.tsx';
import { playAlone } from './sound/player.ts';
import { renewAccess } from './files/renew.ts';
import { Sound } from './sound/Sound.tsx';
import { t } from '../locales/messages/attachments.ts';

interface AttachmentsProps {
  files: readonly Attachment[];
  /** False takes the controls out of the tab order, as in a row of the list that does not have the focus. */
  focused?: boolean;
}

const Viewer = lazy(() => import('./pictures/Viewer.tsx'));

const PICTURE_PX = { most: 340, least: 96 };

export function Attachments(props: AttachmentsProps): JSX.Element {
  // A reaction or an edit brings the same files as new objects, and must not restart a video.
  const files = createMemo(() => props.files, [], { equals: (a, b) => ids(a) === ids(b) });
  const pictures = createMemo(() => files().filter(({ kind }) => kind === 'image'));
  const tabindex = (): number => (props.focused === false ? -1 : 0);
  const view = (start: number, all = pictures()): void =>
    openOverlay((close) => <Viewer pictures={all} start={start} onClose={close} />);

  return (
    <Show when={files().length}>
      <div class={styles.attachments}>
        <Show when={pictures().length}>
          <div class={styles.album} style={frame(pictures())}>
            <For each={pictures()}>
              {(file, index) => (
                <button
                  type="button"
                  tabindex={tabindex()}
                  aria-label={t('photo.named', { name: file.name })}
                  aria-haspopup="dialog"
                  onClick={() => view(index())}
                >
                  <Picture src={file.thumbnail_url ?? file.url} alt="" />
                </button>
              )}
            </For>
          </div>
        </Show>
        <For each={files()}>
          {(file) => (
            <Switch>
              <Match when={file.kind === 'video'}>
                <Video file={file} tabindex={tabindex()} />
              </Match>
              <Match when={file.kind === 'audio' || file.kind === 'voice'}>
                <Sound file={file} tabindex={tabindex()} />
              </Match>
              <Match when={file.kind === 'file'}>
                <FileRow file={file} tabindex={tabindex()} />
              </Match>
            </Switch>
          )}
        </For>
      </div>
    </Show>
  );
}

function Video(props: { file: Attachment; tabindex: number }): JSX.Element {
  return (
    <div class={styles.video}>
      <video
        src={props.file.url}
        controls
        playsinline
        preload="none"
        tabindex={props.tabindex}
        aria-label={props.file.name}
        onPlay={(event) => playAlone(event.currentTarget)}
        onError={(event) => void resetVideo(event.currentTarget)}
      />
      <FileFacts file={props.file} />
      <DownloadButton file={props.file} tabindex={props.tabindex} />
    </div>
  );
}

/** A video that has failed ignores its play button until it is reset. */
async function resetVideo(video: HTMLVideoElement): Promise<void> {
  toast(t('play.failed'));
  await renewAccess();
  // Through `src`, since `load()` would fetch at once, fail again, and loop.
  video.setAttribute('src', video.src);
}

function ids(files: readonly Attachment[]): string {
  return files.map(({ id }) => id).join();
}

/** The space that pictures take, known before any has loaded. A very long or tall one is cropped. */
function frame([first, second]: readonly Attachment[]): JSX.CSSProperties {
  const { most, least } = PICTURE_PX;
  if (second || !first?.width || !first.height) return { 'inline-size': `${most}px` };
  const scale = Math.min(1, most / Math.max(first.width, first.height));
  const side = (length: number): number => Math.max(least, Math.round(length * scale));
  return {
    'inline-size': `${side(first.width)}px`,
    '--shape': `${side(first.width)} / ${side(first.height)}`,
  };
}
