import type { Chat } from '@payam/client';
import { useNavigate } from '@solidjs/router';
import Bookmark from 'lucide-solid/icons/bookmark';
import CloudOff from 'lucide-solid/icons/cloud-off';
import MessageCircle from 'lucide-solid/icons/message-circle';
import SearchX from 'lucide-solid/icons/search-x';
import { createSignal, type JSX, Match, onMount, Switch } from 'solid-js';
import { errorText, isFailure, t } from '../../locales/index.ts';
import { useSession } from '../../session/index.ts';
import { createReconnectEffect } from '../../session/reconnect.ts';
import { Button } from '../../ui/buttons/Button.tsx';
import { EmptyState } from '../../ui/feedback/EmptyState.tsx';
import { Spinner } from '../../ui/feedback/Spinner.tsx';

export function NoMessages(props: { chat: Chat }): JSX.Element {
  const saved = (): boolean => props.chat.type === 'saved';
  return (
    <EmptyState
      icon={saved() ? <Bookmark /> : <MessageCircle />}
      title={t('chat.empty')}
      text={props.chat.read_only ? undefined : t(saved() ? 'chat.empty.saved' : 'chat.empty.text')}
    />
  );
}

export function LoadFailed(props: { failure: unknown; onRetry(): void }): JSX.Element {
  return (
    <EmptyState icon={<CloudOff />} title={t('chat.failed')} text={errorText(props.failure)}>
      <Button onClick={() => props.onRetry()}>{t('retry')}</Button>
    </EmptyState>
  );
}

/** A chat that is not in the list may only be newer than the list, so the server is asked. */
export function MissingChat(props: { chat_id: number }): JSX.Element {
  const { live } = useSession();
  const navigate = useNavigate();
  const [failure, setFailure] = createSignal<unknown>();
  const gone = (error: unknown): boolean =>
    isFailure(error) && (error.reason === 'chat_not_found' || error.reason === 'invalid_input');

  function ask(): void {
    setFailure(undefined);
    live.open(props.chat_id).catch(setFailure);
  }
  onMount(ask);
  createReconnectEffect(ask);

  return (
    <Switch fallback={<Spinner />}>
      <Match when={gone(failure())}>
        <EmptyState icon={<SearchX />} title={t('chat.missing')} text={t('chat.missing.text')}>
          <Button onClick={() => navigate('/', { replace: true })}>{t('chat.to_list')}</Button>
        </EmptyState>
      </Match>
      <Match when={failure()}>
        <LoadFailed failure={failure()} onRetry={ask} />
      </Match>
    </Switch>
  );
}
