import type { Attachment } from '@payam/client';
import Mic from 'lucide-solid/icons/mic';
import { createSignal, type JSX, Show } from 'solid-js';
import { Dynamic } from 'solid-js/web';
import { IconButton } from '../../ui/buttons/IconButton.tsx';
import { toast } from '../../ui/feedback/toast.tsx';
import type Recorder from './Recorder.tsx';
import styles from './Recorder.module.css';
import { t } from '../../locales/messages/attachments.ts';

/** While it records, a bar covers its positioned parent. */
export function VoiceButton(props: { onRecorded: (file: Attachment) => void }): JSX.Element {
  const [recorder, setRecorder] = createSignal<typeof Recorder>();
  let button!: HTMLButtonElement;

  // Not `lazy`, which would suspend the whole conversation while it loads.
  const open = (): Promise<unknown> =>
    import('./Recorder.tsx').then(
      (loaded) => setRecorder(() => loaded.default),
      () => toast(t('crashed')),
    );
  function close(): void {
    setRecorder(undefined);
    button.focus();
  }

  return (
    <>
      <IconButton
        ref={button}
        variant="primary"
        class={styles.round}
        label={t('record')}
        onClick={() => void open()}
      >
        <Mic />
      </IconButton>
      <Show when={recorder()}>
        <Dynamic component={recorder()} onRecorded={props.onRecorded} onClose={close} />
      </Show>
    </>
  );
}
