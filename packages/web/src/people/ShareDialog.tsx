import { Show, type JSX } from 'solid-js';
import { t } from '../locales/people/directory.ts';
import { Button } from '../ui/buttons/Button.tsx';
import { CopyButton } from '../ui/buttons/CopyButton.tsx';
import QrCode from '../ui/media/QrCode.tsx';
import { Dialog, DialogActions } from '../ui/overlays/Dialog.tsx';
import styles from './ShareDialog.module.css';

export default function ShareDialog(props: { username: string; onClose: () => void }): JSX.Element {
  const url = (): string => `${location.origin}/@${props.username}`;
  // It rejects when its sheet is dismissed.
  const handOver = (): void => void navigator.share({ url: url() }).catch(() => undefined);
  return (
    <Dialog title={t('share.title')} onClose={props.onClose}>
      <QrCode text={url()} label={t('share.qr')} />
      <p class={styles.link} dir="ltr">
        {url()}
      </p>
      <DialogActions>
        <CopyButton text={url()} />
        <Show when={'share' in navigator}>
          <Button onClick={handOver}>{t('share')}</Button>
        </Show>
      </DialogActions>
    </Dialog>
  );
}
