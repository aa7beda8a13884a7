import { Dialog } from '@kobalte/core/dialog';
import type { Attachment } from '@payam/client';
import ChevronLeft from 'lucide-solid/icons/chevron-left';
import ChevronRight from 'lucide-solid/icons/chevron-right';
import X from 'lucide-solid/icons/x';
import ZoomIn from 'lucide-solid/icons/zoom-in';
import ZoomOut from 'lucide-solid/icons/zoom-out';
import { createSignal, type JSX, onCleanup, onMount, Show, untrack } from 'solid-js';
import { t } from '../../locales/messages/viewer.ts';
import { IconButton } from '../../ui/buttons/IconButton.tsx';
import { listen } from '../../ui/events/listen.ts';
import { DownloadButton, FileName } from '../files/FileRow.tsx';
import { showSlides, type Slides } from './slides.ts';
import styles from './Viewer.module.css';

interface ViewerProps {
  /** Videos may be among them. */
  pictures: readonly Attachment[];
  start: number;
  onClose: () => void;
}

export default function Viewer(props: ViewerProps): JSX.Element {
  const { pictures, start, onClose } = untrack(() => ({ ...props }));
  const [index, setIndex] = createSignal(start);
  const [zoomed, setZoomed] = createSignal(false);
  let content: HTMLElement | undefined;
  let slides: Slides | undefined;

  listen(window, 'popstate', onClose);

  function Stage(): JSX.Element {
    let stage!: HTMLDivElement;
    onMount(() => {
      slides = showSlides(stage, pictures, start, { onChange: setIndex, onZoom: setZoomed, onClose });
    });
    onCleanup(() => slides?.remove());
    return <div ref={stage} dir="ltr" />;
  }

  return (
    <Dialog open modal preventScroll={false} onOpenChange={onClose}>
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
          <Show when={pictures[index()]}>
            {(file) => (
              <div class={styles.header}>
                <div aria-live="polite" aria-atomic="true">
                  <FileName name={file().name} />
                  <Show when={pictures.length > 1}>
                    <small>{t('place', { at: index() + 1, all: pictures.length })}</small>
                  </Show>
                </div>
                <Show when={file().kind === 'image'}>
                  <IconButton
                    label={t(zoomed() ? 'zoom.out' : 'zoom.in')}
                    onClick={() => slides?.toggleZoom()}
                  >
                    <Show when={zoomed()} fallback={<ZoomIn />}>
                      <ZoomOut />
                    </Show>
                  </IconButton>
                </Show>
                <DownloadButton file={file()} />
                <IconButton label={t('close')} onClick={onClose}>
                  <X />
                </IconButton>
              </div>
            )}
          </Show>
          <Stage />
          <Show when={pictures.length > 1}>
            <IconButton
              class={styles.previous}
              label={t('previous')}
              aria-disabled={index() === 0}
              onClick={() => slides?.step(-1)}
            >
              <ChevronLeft class="mirrored" />
            </IconButton>
            <IconButton
              class={styles.next}
              label={t('next')}
              aria-disabled={index() === pictures.length - 1}
              onClick={() => slides?.step(1)}
            >
              <ChevronRight class="mirrored" />
            </IconButton>
          </Show>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog>
  );
}
