import type { Live, Snapshot } from '@payam/client';
import { useLocation, useNavigate } from '@solidjs/router';
import {
  createComputed,
  createEffect,
  createMemo,
  createSignal,
  onCleanup,
  Show,
  untrack,
  type JSX,
  type ParentProps,
} from 'solid-js';
import { account, claimBrowser } from '../session/account.ts';
import { setSession } from '../session/current.ts';
import { isHeld } from '../session/hold.ts';
import { payam } from '../session/payam.ts';
import { createSession } from '../session/session.ts';
import { keepSnapshot } from '../session/snapshots.ts';
import { clearSnapshot, loadSnapshot, outboxStore } from '../session/storage.ts';
import { Splash } from '../shell/DeadEnds.tsx';
import { loginPath, type LoginState } from '../shell/paths.ts';
import { listen } from '../ui/events/listen.ts';
import { createQuery } from '../ui/loading/query.ts';
import { closeOverlays } from '../ui/overlays/overlays.tsx';
import { Frame } from './Frame.tsx';

/** A chat further behind than this is quicker to load afresh. */
const MAX_CATCH_UP = 1000;

/** Renders its routes once there is a user, from the browser's store or the server; otherwise goes to login. */
export function SignedIn(props: ParentProps): JSX.Element {
  const navigate = useNavigate();
  const location = useLocation();
  const toLogin = (state?: LoginState): void =>
    navigate(loginPath(location.pathname + location.search), { replace: true, state });

  // A browser with no record of an account may still hold its cookies.
  if (!account())
    payam.api.users.me.query().then(
      ({ id }) => claimBrowser(id),
      () => toLogin(),
    );
  createEffect((had) => {
    if (had && !account()) navigate('/login', { replace: true });
    return account();
  });

  return (
    <Show when={account()} keyed fallback={<Splash />}>
      {(user_id) => {
        const stored = createQuery(async () => ({ snapshot: await loadSnapshot(user_id) }));
        return (
          <Show when={stored.data()} keyed fallback={<Splash />}>
            {({ snapshot }) => (
              <Connected user_id={user_id} snapshot={snapshot} onEnded={() => toLogin({ ended: true })}>
                {props.children}
              </Connected>
            )}
          </Show>
        );
      }}
    </Show>
  );
}

interface ConnectedProps extends ParentProps {
  user_id: number;
  snapshot: Snapshot | undefined;
  onEnded: () => void;
}

function Connected(props: ConnectedProps): JSX.Element {
  const start = (snapshot: Snapshot | undefined): Live =>
    payam.live({ snapshot, outbox: outboxStore, max_catch_up: MAX_CATCH_UP });
  const [live, setLive] = createSignal(start(untrack(() => props.snapshot)));
  const [state, setState] = createSignal(untrack(live).state);
  const me = createMemo(() => state().me, null, { equals: (a, b) => a?.id === b?.id });
  const connection = createMemo(() => state().connection);

  createComputed(() => {
    const current = live();
    const stop = current.subscribe(setState);
    setState(current.state);
    keepSnapshot(current);
    onCleanup(() => {
      stop();
      current.close();
    });
  });
  onCleanup(closeOverlays);

  const resume = (): void => {
    if (connection() === 'signed_out') setLive(start(live().snapshot()));
  };
  const wake = (): void => {
    if (connection() !== 'signed_out') live().wake();
    // Another tab may have signed in since.
    else payam.api.users.me.query().then(resume, () => undefined);
  };
  /* eslint-disable solid/reactivity -- these are event handlers */
  listen(window, 'online', wake);
  listen(window, 'offline', wake);
  listen(document, 'visibilitychange', () => document.hidden || wake());
  /* eslint-enable solid/reactivity */

  createEffect(() => {
    if (connection() !== 'signed_out') return;
    // Drafts and unsent messages wait for the same user to return. Their chats are not left readable.
    void clearSnapshot();
    if (!isHeld()) props.onEnded();
  });
  createEffect(() => {
    const user = me();
    if (user && user.id !== props.user_id) void claimBrowser(user.id);
  });

  return (
    <Show when={me()} keyed fallback={<Splash offline={connection() === 'offline'} />}>
      {(user) => {
        setSession(createSession(live, user, resume));
        return <Frame>{props.children}</Frame>;
      }}
    </Show>
  );
}
