import { Dialog } from '@kobalte/core/dialog';
import type { Attachment } from '@payam/client';
import ChevronLeft from 'lucide-solid/icons/chevron-left';
import ChevronRight from 'lucide-solid/icons/chevron-right';
import X from 'lucide-solid/icons/x';
import { createSignal, type JSX, Show, untrack } from 'solid-js';
import { direction } from '../../locales/index.ts';
import { t } from '../../locales/messages/viewer.ts';
import { IconButton } from '../../ui/buttons/IconButton.tsx';
import { listen } from '../../ui/events/listen.ts';
import { DownloadButton, FileName } from '../files/FileRow.tsx';
import { Picture } from './Picture.tsx';
import styles from './Viewer.module.css';

interface ViewerProps {
  pictures: readonly Attachment[];
  start: number;
  onClose: () => void;
}

export default function Viewer(props: ViewerProps): JSX.Element {
  const [index, setIndex] = createSignal(untrack(() => props.start));
  const count = (): number => props.pictures.length;
  const step = (by: number): number => setIndex((index() + by + count()) % count());
  let content: HTMLElement | undefined;

  function close(): void {
    props.onClose();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (by && !event.altKey) step(direction() === 'rtl' ? -by : by);
  }

  // eslint-disable-next-line solid/reactivity -- an event handler
  listen(window, 'popstate', close);
  // eslint-disable-next-line solid/reactivity -- an event handler
  listen(window, 'keydown', onKeyDown);

  return (
    <Dialog open modal preventScroll={false} onOpenChange={close}>
      <Dialog.Portal>
        <Dialog.Content
          ref={(element) => (content = element)}
          class={styles.viewer}
          aria-label={t('viewer')}
          onOpenAutoFocus={(event) => {
            event.preventDefault();
            content?.focus();
          }}
        >
          <Show when={props.pictures[index()]}>
            {(file) => (
              <div class={styles.header}>
                <div aria-live="polite" aria-atomic="true">
                  <FileName name={file().name} />
                  <Show when={count() > 1}>
                    <small>{t('place', { at: index() + 1, all: count() })}</small>
                  </Show>
                </div>
                <DownloadButton file={file()} />
                <IconButton label={t('close')} onClick={close}>
                  <X />
                </IconButton>
              </div>
            )}
          </Show>
          <div class={styles.stage} onClick={(event) => event.target === event.currentTarget && close()}>
            <Show when={props.pictures[index()]} keyed>
              {(file) => (
                <div
                  class={styles.frame}
                  style={{
                    '--width': file.width ?? 1,
                    '--height': file.height ?? 1,
                    // The thumbnail is at hand, and shows until the whole picture covers it.
                    'background-image': `url(${file.thumbnail_url})`,
                  }}
                >
                  <Picture src={file.url} alt={file.name} />
                </div>
              )}
            </Show>
            <Show when={count() > 1}>
              <IconButton class={styles.previous} label={t('previous')} onClick={() => step(-1)}>
                <ChevronLeft class="mirrored" />
              </IconButton>
              <IconButton class={styles.next} label={t('next')} onClick={() => step(1)}>
                <ChevronRight class="mirrored" />
              </IconButton>
            </Show>
          </div>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog>
  );
}
