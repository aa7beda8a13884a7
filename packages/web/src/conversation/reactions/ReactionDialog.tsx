import { type JSX, Suspense } from 'solid-js';
import { t } from '../../locales/index.ts';
import { Spinner } from '../../ui/feedback/Spinner.tsx';
import { Dialog } from '../../ui/overlays/Dialog.tsx';
import EmojiPicker from '../emoji/EmojiPicker.tsx';
import styles from './QuickReactions.module.css';

export default function ReactionDialog(props: { onPick(emoji: string): void; onClose(): void }): JSX.Element {
  function pick(emoji: string): void {
    props.onPick(emoji);
    props.onClose();
  }
  return (
    <Dialog title={t('reactions')} onClose={() => props.onClose()}>
      <div class={styles.picker}>
        <Suspense fallback={<Spinner />}>
          <EmojiPicker onPick={pick} />
        </Suspense>
      </div>
    </Dialog>
  );
}
