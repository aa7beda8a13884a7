import { formatMoment } from '../locales/measures.ts';
import type { Chat } from '@payam/client';
import { type JSX, Match, Switch } from 'solid-js';
import { t } from '../locales/index.ts';
import { displayName, peerOf, useSession } from '../session/index.ts';
import { Button } from '../ui/buttons/Button.tsx';
import { toastError } from '../ui/feedback/toast.tsx';
import styles from './Conversation.module.css';

/** What stands in place of the composer. Being blocked by someone reads like any other closed chat. */
export function ReadOnly(props: { chat: Chat }): JSX.Element {
  const { payam, live } = useSession();

  function toggleMute(): void {
    payam.api.chats.update.mutate({ chat_id: props.chat.id, muted: !props.chat.muted }).catch(toastError);
  }

  function unblock(user_id: number): void {
    payam.api.blocks.remove.mutate({ user_id }).then(() => live.loadUsers([user_id]), toastError);
  }

  return (
    <div class={styles.readOnly}>
      <Switch fallback={<p>{t('chat.read_only')}</p>}>
        <Match when={props.chat.type === 'channel'}>
          <Button variant="ghost" onClick={toggleMute}>
            {t(props.chat.muted ? 'chat.unmute' : 'chat.mute')}
          </Button>
        </Match>
        <Match when={props.chat.posting_muted_until}>
          {(until) => <p>{t('chat.muted_until', { when: formatMoment(until()) })}</p>}
        </Match>
        <Match when={props.chat.type === 'group'}>
          <p>{t('chat.admins_only')}</p>
        </Match>
        <Match when={peerOf(props.chat)?.blocked && !peerOf(props.chat)?.deleted && peerOf(props.chat)}>
          {(peer) => (
            <>
              <p>{t('chat.blocked', { name: displayName(peer()) })}</p>
              <Button variant="ghost" onClick={() => unblock(peer().id)}>
                {t('chat.unblock')}
              </Button>
            </>
          )}
        </Match>
      </Switch>
    </div>
  );
}
