import { Dialog as Base } from '@kobalte/core/dialog';
import X from 'lucide-solid/icons/x';
import type { JSX } from 'solid-js';
import { t } from '../../locales/index.ts';
import styles from './Dialog.module.css';
import { IconButton } from '../buttons/IconButton.tsx';

interface DialogProps {
  title: string;
  onClose: () => void;
  role?: 'dialog' | 'alertdialog';
  describedBy?: string;
  children: JSX.Element;
}

/** Open while it is rendered. Import it only from lazily loaded code, which keeps Kobalte off the first screen. */
export function Dialog(props: DialogProps): JSX.Element {
  let content: HTMLElement | undefined;
  const focusFirstField = (event: Event): void => {
    const first =
      content?.querySelector<HTMLElement>('[autofocus]') ??
      content?.querySelector<HTMLElement>('input:not([hidden])');
    if (!first) return;
    event.preventDefault();
    first.focus();
  };
  return (
    <Base open modal preventScroll={false} onOpenChange={() => props.onClose()}>
      <Base.Portal>
        <Base.Overlay class={styles.backdrop} />
        <Base.Content
          ref={(element) => (content = element)}
          class={styles.dialog}
          role={props.role ?? 'dialog'}
          aria-describedby={props.describedBy}
          onOpenAutoFocus={focusFirstField}
        >
          <div class={styles.header}>
            <Base.Title>{props.title}</Base.Title>
            <IconButton label={t('close')} onClick={() => props.onClose()}>
              <X />
            </IconButton>
          </div>
          <div class={styles.body}>{props.children}</div>
        </Base.Content>
      </Base.Portal>
    </Base>
  );
}

/** The row of buttons that ends a dialog. */
export function DialogActions(props: { children: JSX.Element }): JSX.Element {
  return <div class={styles.actions}>{props.children}</div>;
}
