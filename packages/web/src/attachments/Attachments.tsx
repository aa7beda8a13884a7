import type { Attachment } from '@payam/client';
import { createMemo, For, type JSX, Match, Show, Switch } from 'solid-js';
import styles from './Attachments.module.css';
import { FileRow } from './files/FileRow.tsx';
import { Album } from './pictures/Album.tsx';
import { Sound } from './sound/Sound.tsx';
import { isPlayable } from './videos/playable.ts';
import { Video } from './videos/Video.tsx';

interface AttachmentsProps {
  files: readonly Attachment[];
  /** False takes the controls out of the tab order, as in a row of the list that does not have the focus. */
  focused?: boolean;
}

export function Attachments(props: AttachmentsProps): JSX.Element {
  // A reaction or an edit brings the same files as new objects, and must not restart a video.
  const files = createMemo(() => props.files, [], { equals: (a, b) => ids(a) === ids(b) });
  const album = createMemo(() => inAlbum(files()), [], { equals: (a, b) => ids(a) === ids(b) });
  const others = createMemo(() => files().filter(({ id }) => !album().some((shown) => shown.id === id)));
  const tabindex = (): number => (props.focused === false ? -1 : 0);

  return (
    <Show when={files().length}>
      <div class={styles.attachments}>
        <Show when={album().length}>
          <Album files={album()} tabindex={tabindex()} />
        </Show>
        <For each={others()}>
          {(file) => (
            <Switch fallback={<FileRow file={file} tabindex={tabindex()} />}>
              <Match when={file.kind === 'video'}>
                <Video file={file} tabindex={tabindex()} />
              </Match>
              <Match when={file.kind === 'audio' || file.kind === 'voice'}>
                <Sound file={file} tabindex={tabindex()} />
              </Match>
            </Switch>
          )}
        </For>
      </div>
    </Show>
  );
}

/** Whether an album is all there is to show, so that a message's time can lie on it. */
export function isOnlyAlbum(files: readonly Attachment[]): boolean {
  return files.length > 0 && inAlbum(files).length === files.length;
}

/** A lone video plays in place. */
function inAlbum(files: readonly Attachment[]): Attachment[] {
  const visible = files.filter(
    (file) => file.kind === 'image' || (file.kind === 'video' && isPlayable(file)),
  );
  return visible.length === 1 && visible[0]?.kind === 'video' ? [] : visible;
}

function ids(files: readonly Attachment[]): string {
  return files.map(({ id }) => id).join();
}
