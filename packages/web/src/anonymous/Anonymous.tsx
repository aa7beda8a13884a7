import { Navigate, useLocation, useParams } from '@solidjs/router';
import { Match, Show, Switch, type JSX } from 'solid-js';
import { Chat } from './Chat.tsx';
import { Start } from './Start.tsx';
import { loadStoredChat } from './stored-chat.ts';

export default function Anonymous(): JSX.Element {
  const params = useParams();
  const location = useLocation();
  return (
    <Switch fallback={<Navigate href="/anonymous" />}>
      <Match when={!params.step}>
        <Start />
      </Match>
      {/* The code is in the fragment, which browsers send to no server. */}
      <Match when={params.step === 'join' && location.hash.slice(1)} keyed>
        {(code) => <Start code={code} />}
      </Match>
      <Match when={params.step === 'chat'}>
        <Show when={loadStoredChat()} keyed fallback={<Navigate href="/anonymous" />}>
          {(stored) => <Chat stored={stored} />}
        </Show>
      </Match>
    </Switch>
  );
}
