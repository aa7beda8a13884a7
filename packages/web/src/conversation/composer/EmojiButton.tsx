import Smile from 'lucide-solid/icons/face-slightly-smiling';
import { createSignal, type JSX, lazy, Show, Suspense } from 'solid-js';
import { t } from '../../locales/index.ts';
import { IconButton } from '../../ui/buttons/IconButton.tsx';
import { listen } from '../../ui/events/listen.ts';
import { Spinner } from '../../ui/feedback/Spinner.tsx';
import styles from './Composer.module.css';

const EmojiPicker = lazy(() => import('../emoji/EmojiPicker.tsx'));

export function EmojiButton(props: { onPick(emoji: string): void; onClose(): void }): JSX.Element {
  const [open, setOpen] = createSignal(false);
  let root!: HTMLDivElement;

  function close(): void {
    setOpen(false);
    props.onClose();
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !open()) return;
    event.preventDefault();
    event.stopPropagation();
    close();
  }

  for (const type of ['pointerdown', 'focusin'] as const) {
    listen(document, type, ({ target }) => root.contains(target as Node) || setOpen(false));
  }

  return (
    <div ref={root} class={styles.emoji} on:keydown={onKeyDown}>
      <IconButton
        label={t('composer.emoji')}
        aria-haspopup="dialog"
        aria-expanded={open()}
        onPointerEnter={() => void EmojiPicker.preload()}
        onClick={() => (open() ? close() : setOpen(true))}
      >
        <Smile />
      </IconButton>
      <Show when={open()}>
        <div class={styles.popover} role="dialog" aria-label={t('composer.emoji')}>
          <Suspense fallback={<Spinner />}>
            <EmojiPicker onPick={(emoji) => props.onPick(emoji)} />
          </Suspense>
        </div>
      </Show>
    </div>
  );
}
