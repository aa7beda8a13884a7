import ImageOff from 'lucide-solid/icons/image-off';
import { createEffect, createSignal, type JSX, on, Show } from 'solid-js';
import { useSession } from '../../session/index.ts';
import { renewAccess } from '../files/renew.ts';

/** A stored picture. One that fails to load is tried once more, and again on each new connection. */
export function Picture(props: { src: string; alt: string; onLoad?: () => void }): JSX.Element {
  const { connection } = useSession();
  const [failed, setFailed] = createSignal(false);
  let retried = false;
  createEffect(on(connection, (state) => state === 'online' && setFailed(false), { defer: true }));

  async function onError(): Promise<void> {
    setFailed(true);
    if (retried) return;
    retried = true;
    if (await renewAccess()) setFailed(false);
  }

  return (
    <Show when={!failed()} fallback={<ImageOff />}>
      <img
        src={props.src}
        alt={props.alt}
        decoding="async"
        onLoad={() => props.onLoad?.()}
        onError={() => void onError()}
      />
    </Show>
  );
}
