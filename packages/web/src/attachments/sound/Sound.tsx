import type { Attachment } from '@payam/client';
import Pause from 'lucide-solid/icons/pause';
import Play from 'lucide-solid/icons/play';
import { createMemo, type JSX, Show } from 'solid-js';
import { IconButton } from '../../ui/buttons/IconButton.tsx';
import { Bars } from './Bars.tsx';
import { DownloadButton, FileName } from '../files/FileRow.tsx';
import { formatDuration, formatSize } from '../../locales/sizes.ts';
import { attachmentLabel } from '../files/label.ts';
import { playback, seek, toggle } from './player.ts';
import styles from './Sound.module.css';
import { t } from '../../locales/messages/attachments.ts';
import { SpeedButton } from './SpeedButton.tsx';
import { fitWaveform } from './waveform.ts';

const BARS = 40;

/** A voice note or a piece of audio. */
export function Sound(props: { file: Attachment; tabindex: number }): JSX.Element {
  const now = createMemo(() => (playback()?.file.id === props.file.id ? playback() : undefined));
  const voice = (): boolean => props.file.kind === 'voice';
  const at = (): number => now()?.at ?? 0;
  const duration = createMemo<number>((known) => {
    const stated = props.file.duration ?? now()?.duration ?? NaN;
    return Number.isFinite(stated) ? stated : known;
  }, 0);
  const played = (): number => (duration() ? at() / duration() : 0);
  const levels = createMemo(() => fitWaveform(props.file.waveform ?? [], BARS));
  const total = (): string => formatDuration(Math.round(duration()));

  function onKeyDown(event: KeyboardEvent): void {
    // The list of messages would take End for itself.
    if (event.key === 'End') event.stopPropagation();
    const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!by) return;
    event.preventDefault();
    const step = Math.min(5, duration() / 10);
    seek(props.file, Math.max(0, Math.min(duration(), at() + by * step)));
  }

  return (
    <div class={styles.sound}>
      <IconButton
        variant="primary"
        tabindex={props.tabindex}
        label={t(now()?.playing ? 'pause' : 'play', { name: attachmentLabel([props.file]) })}
        onClick={() => toggle(props.file)}
      >
        <Show when={now()?.playing} fallback={<Play fill="currentColor" />}>
          <Pause fill="currentColor" />
        </Show>
      </IconButton>
      <div class={styles.lines}>
        <Show when={!voice()}>
          <FileName name={props.file.name} />
        </Show>
        {/* Time runs left to right in every language, as it does in the browser's own player. */}
        <div class={styles.track} dir="ltr" data-voice={voice() || undefined}>
          <Show when={voice()} fallback={<span class={styles.line} style={{ '--played': played() }} />}>
            <Bars levels={levels()} played={played()} />
          </Show>
          <input
            type="range"
            max={duration()}
            step="any"
            value={at()}
            disabled={!duration()}
            tabindex={props.tabindex}
            aria-label={t('position')}
            aria-valuetext={t('position.of', { at: formatDuration(at()), all: total() })}
            onInput={(event) => seek(props.file, event.currentTarget.valueAsNumber)}
            onKeyDown={onKeyDown}
          />
        </div>
        <span class={styles.time}>
          <Show when={duration()} fallback={formatSize(props.file.size)}>
            <span dir="ltr">{at() ? `${formatDuration(at())} / ${total()}` : total()}</span>
          </Show>
        </span>
      </div>
      <Show when={!voice()} fallback={<SpeedButton tabindex={props.tabindex} />}>
        <DownloadButton file={props.file} tabindex={props.tabindex} />
      </Show>
    </div>
  );
}
