import { createEffect, createMemo, createSignal, onCleanup, Show, type JSX } from 'solid-js';
import { t } from '../locales/index.ts';
import { useSession } from '../session/index.ts';
import { listen } from '../ui/events/listen.ts';
import { Spinner } from '../ui/feedback/Spinner.tsx';
import styles from './Frame.module.css';

/** Most reconnections are over before anyone needs to know. */
const GRACE_MS = 1500;

export function ConnectionBanner(): JSX.Element {
  const { connection, payam } = useSession();
  const online = createMemo(() => connection() === 'online');
  // Each retry passes through "connecting"; the wording does not flicker with it.
  const failed = createMemo((before) => !online() && (before || connection() === 'offline'), false);
  const [late, setLate] = createSignal(false);
  const [unplugged, setUnplugged] = createSignal(false);
  listen(window, 'online', () => setUnplugged(false));
  listen(window, 'offline', () => {
    setUnplugged(true);
    // A server on this same machine needs no network.
    payam.api.server.info.query().then(
      () => setUnplugged(false),
      () => undefined,
    );
  });
  const ended = createMemo(() => connection() === 'signed_out');
  createEffect(() => online() && setUnplugged(false));
  createEffect(() => {
    setLate(false);
    if (online() || ended()) return;
    const timer = setTimeout(() => setLate(true), GRACE_MS);
    onCleanup(() => clearTimeout(timer));
  });
  return (
    <div role="status">
      <Show when={late() || unplugged()}>
        <p class={styles.banner}>
          <Spinner inline />
          {t(failed() || unplugged() ? 'connection.offline' : 'connection.connecting')}
        </p>
      </Show>
    </div>
  );
}
