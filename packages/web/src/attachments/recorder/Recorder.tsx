import type { Attachment } from '@payam/client';
import RotateCw from 'lucide-solid/icons/rotate-cw';
import SendHorizontal from 'lucide-solid/icons/send-horizontal';
import Trash from 'lucide-solid/icons/trash';
import { createSignal, type JSX, onCleanup, onMount, Show } from 'solid-js';
import { errorText } from '../../locales/index.ts';
import { payam } from '../../session/payam.ts';
import { announce } from '../../ui/feedback/announce.tsx';
import { IconButton } from '../../ui/buttons/IconButton.tsx';
import { toast, toastError } from '../../ui/feedback/toast.tsx';
import { Bars } from '../sound/Bars.tsx';
import { formatDuration } from '../../locales/sizes.ts';
import { playAlone } from '../sound/player.ts';
import { t } from '../../locales/messages/recorder.ts';
import styles from './Recorder.module.css';
import { MAX_SECONDS, record, type Recording } from './recording.ts';

interface RecorderProps {
  onRecorded: (file: Attachment) => void;
  onClose: () => void;
}

type Step = 'waiting' | 'recording' | 'stopped' | 'sending' | 'failed';

export default function Recorder(props: RecorderProps): JSX.Element {
  const [step, setStep] = createSignal<Step>('waiting');
  const [problem, setProblem] = createSignal('');
  const [seconds, setSeconds] = createSignal(0);
  const [levels, setLevels] = createSignal(Array<number>(120).fill(0));
  const cancel = new AbortController();
  let recording: Recording | undefined;
  let gone = false;
  let bar!: HTMLDivElement;
  let sendButton!: HTMLButtonElement;

  function fail(text: string): void {
    setProblem(text);
    setStep('failed');
  }

  async function start(): Promise<void> {
    setStep('waiting');
    playAlone();
    try {
      recording = await record((now, level) => {
        setSeconds(now);
        setLevels((earlier) => [...earlier.slice(1), level]);
      });
    } catch (error) {
      fail(microphoneProblem(error));
      return;
    }
    if (gone) {
      recording.stop();
      return;
    }
    setStep('recording');
    announce(t('recording.started', { count: MAX_SECONDS / 60 }));
    await recording.ended;
    if (step() === 'recording') setStep('stopped');
  }

  /** Once asked for, it goes on even if the user leaves the chat. */
  async function send({ stop, ended }: Recording): Promise<void> {
    setStep('sending');
    stop();
    const { file, voice } = await ended;
    try {
      if (file.size) props.onRecorded(await payam.upload(file, { voice, signal: cancel.signal }));
      else toast(t('recording.empty'));
      props.onClose();
    } catch (error) {
      if (gone && !cancel.signal.aborted) toastError(error);
      fail(`${errorText(error)} ${t('recording.kept')}`);
    }
  }

  function discard(): void {
    cancel.abort();
    props.onClose();
  }

  const busy = (): boolean => step() === 'waiting' || step() === 'sending';
  const words = (now = step()): string =>
    now === 'failed' ? problem() : now === 'recording' ? '' : t(`recording.${now}`);

  onMount(() => {
    const covered = [...(bar.parentElement?.children ?? [])].filter((child) => child !== bar);
    for (const child of covered) child.setAttribute('inert', '');
    onCleanup(() => covered.forEach((child) => child.removeAttribute('inert')));
    sendButton.focus();
    void start();
  });
  onCleanup(() => {
    gone = true;
    recording?.stop();
  });

  return (
    <div
      ref={bar}
      class={styles.recorder}
      role="group"
      aria-label={t('recording')}
      data-step={step()}
      data-recorder
      data-unsaved
      on:keydown={(event) => {
        if (event.key !== 'Escape') return;
        event.preventDefault();
        discard();
      }}
    >
      <div class={styles.box}>
        <IconButton label={t('recording.discard')} onClick={discard}>
          <Trash />
        </IconButton>
        <p role="status">{words()}</p>
        <Show when={step() === 'recording'}>
          <span class={styles.time} role="timer" dir="ltr">
            {formatDuration(seconds())} <small>/ {formatDuration(MAX_SECONDS)}</small>
          </span>
          <span class={styles.level} dir="ltr">
            <Bars levels={levels()} played={1} />
          </span>
        </Show>
      </div>
      <IconButton
        ref={sendButton}
        variant="primary"
        class={styles.round}
        label={t(step() === 'failed' ? 'retry' : 'recording.send')}
        aria-disabled={busy()}
        onClick={() => busy() || void (recording ? send(recording) : start())}
      >
        <Show when={step() === 'failed'} fallback={<SendHorizontal class="mirrored" />}>
          <RotateCw />
        </Show>
      </IconButton>
    </div>
  );
}

function microphoneProblem(error: unknown): string {
  if (!isSecureContext) return t('microphone.insecure');
  const name = error instanceof DOMException ? error.name : '';
  if (name === 'NotAllowedError') return t('microphone.refused');
  return t(name === 'NotFoundError' ? 'microphone.missing' : 'microphone.failed');
}
