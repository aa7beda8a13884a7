import type { Attachment } from '@payam/client';
import { For, type JSX } from 'solid-js';
import { t } from '../../locales/messages/attachments.ts';
import styles from './Album.module.css';
import { frameOf, mosaic, WIDEST, type Cell } from './layout.ts';
import { openViewer } from './open-viewer.tsx';
import { Thumbnail } from './Thumbnail.tsx';

/** One picture, or a mosaic of pictures and videos. Each opens the viewer. */
export function Album(props: { files: readonly Attachment[]; tabindex: number }): JSX.Element {
  const only = (): Attachment | undefined => (props.files.length === 1 ? props.files[0] : undefined);
  const width = (file = only()): number => (file ? frameOf(file).width : WIDEST);
  const rows = (file = only()): Cell[][] =>
    file ? [[{ file, shape: frameOf(file).shape }]] : mosaic(props.files);
  return (
    <div class={styles.album} style={{ '--width': `${width()}px` }} data-framed>
      <For each={rows()}>
        {(row) => (
          <div class={styles.row} style={{ '--shape': row.reduce((sum, { shape }) => sum + shape, 0) }}>
            <For each={row}>
              {({ file, shape }) => (
                <button
                  type="button"
                  tabindex={props.tabindex}
                  style={{ 'flex-grow': 100 * shape }}
                  aria-label={t(file.kind === 'video' ? 'video.named' : 'photo.named', { name: file.name })}
                  aria-haspopup="dialog"
                  onClick={() => openViewer(props.files, props.files.indexOf(file))}
                >
                  <Thumbnail file={file} />
                </button>
              )}
            </For>
          </div>
        )}
      </For>
    </div>
  );
}
