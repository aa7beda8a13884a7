import { useLocation } from '@solidjs/router';
import Pause from 'lucide-solid/icons/pause';
import Play from 'lucide-solid/icons/play';
import X from 'lucide-solid/icons/x';
import { type JSX, onCleanup, Show } from 'solid-js';
import { t } from '../../locales/messages/attachments.ts';
import { formatDuration } from '../../locales/sizes.ts';
import { IconButton } from '../../ui/buttons/IconButton.tsx';
import { attachmentLabel } from '../files/label.ts';
import { playback, stop, toggle, type Playback } from './player.ts';
import styles from './Sound.module.css';
import { SpeedButton } from './SpeedButton.tsx';

/** The controls of a sound whose own screen has been left. */
export function NowPlaying(): JSX.Element {
  const location = useLocation();
  const elsewhere = (now = playback()): Playback | undefined =>
    now?.screen === location.pathname ? undefined : now;
  // As on signing out.
  onCleanup(stop);
  return (
    <Show when={elsewhere()}>
      {(now) => (
        <section class={styles.nowPlaying} aria-label={t('playing')}>
          <IconButton
            label={t(now().playing ? 'pause' : 'play', { name: attachmentLabel([now().file]) })}
            onClick={() => toggle(now().file)}
          >
            <Show when={now().playing} fallback={<Play fill="currentColor" />}>
              <Pause fill="currentColor" />
            </Show>
          </IconButton>
          <a class="truncated" href={now().screen}>
            <bdi>{attachmentLabel([now().file])}</bdi>
          </a>
          <span class={styles.time}>{formatDuration(now().at)}</span>
          <Show when={now().file.kind === 'voice'}>
            <SpeedButton />
          </Show>
          <IconButton label={t('stop')} onClick={stop}>
            <X />
          </IconButton>
        </section>
      )}
    </Show>
  );
}
