import type { Chat } from '@payam/client';
import { createMemo, type JSX, Show } from 'solid-js';
import { Attachments, isOnlyAlbum } from '../../attachments/Attachments.tsx';
import { t } from '../../locales/index.ts';
import { displayName, UserAvatar, useSession } from '../../session/index.ts';
import { personColor } from '../../ui/media/Avatar.tsx';
import { textDirection } from '../../locales/core/direction.ts';
import { Name } from '../../ui/media/Name.tsx';
import type { Entry } from '../state/entries.ts';
import { useScope } from '../state/scope.ts';
import { Chips } from '../reactions/Chips.tsx';
import styles from './Bubble.module.css';
import { Refusal, Stamp } from './delivery.tsx';
import { ReplyQuote } from './ReplyQuote.tsx';
import { authorName } from '../../messages/summary.ts';
import { LinkPreview } from '../../messages/LinkPreview.tsx';
import { Text } from '../../messages/Text.tsx';

interface BubbleProps {
  chat: Chat;
  entry: Entry;
  /** Its place in a run of bubbles from one sender. */
  first: boolean;
  last: boolean;
  /** Only the focused row's links are tab stops, or Tab would walk through the whole history. */
  focused: boolean;
}

const FEW_EMOJI = /^(?:\p{Emoji_Presentation}\p{Emoji_Modifier}?|\p{Extended_Pictographic}\ufe0f){1,3}$/u;

export function Bubble(props: BubbleProps): JSX.Element {
  const { me, user } = useSession();
  const { search } = useScope();
  const channel = createMemo(() => props.chat.type === 'channel');
  const own = createMemo(() => props.entry.sender === me().id && !channel());
  const attributed = createMemo(() => props.chat.type === 'group' && !own());
  const content = createMemo(() => props.entry.formatted.text);
  const files = createMemo(() => (props.entry.message ?? props.entry.outgoing)?.attachments ?? []);
  const reacted = createMemo(() => Boolean(props.entry.message?.reactions.length));
  const bare = (): boolean =>
    !content() && !reacted() && !props.entry.outgoing?.failure && isOnlyAlbum(files());
  const tabindex = (): number => (props.focused ? 0 : -1);
  const stamp = (): JSX.Element => (
    <Stamp chat={props.chat} entry={props.entry} own={own() || !props.entry.message} />
  );
  return (
    <div
      class={styles.line}
      data-own={own() || undefined}
      data-first={props.first || undefined}
      data-last={props.last || undefined}
    >
      <Show when={attributed()}>
        <div class={styles.avatar}>
          <Show when={props.last}>
            <UserAvatar user={user(props.entry.sender)} size={34} />
          </Show>
        </div>
      </Show>
      <div class={styles.bubble} data-bubble data-bare={bare() || undefined}>
        <p
          class={channel() || (attributed() && props.first) ? styles.sender : 'visually-hidden'}
          style={{ '--color': personColor(channel() ? props.chat.id : props.entry.sender) }}
        >
          <Name>{authorName(props.chat, props.entry.sender)}</Name>
        </p>
        <Show when={props.entry.message?.forwarded_from}>
          {(author) => (
            <p class={styles.forwarded}>{t('message.forwarded', { name: displayName(user(author())) })}</p>
          )}
        </Show>
        <Show when={(props.entry.message ?? props.entry.outgoing)?.reply_to}>
          {(id) => <ReplyQuote reply_to={id()} tabindex={tabindex()} />}
        </Show>
        <Show when={files().length > 0}>
          <Attachments files={files()} focused={props.focused} />
        </Show>
        <div class={styles.body} dir={textDirection(content())}>
          <bdi class={styles.text} dir={textDirection(content())} data-large={FEW_EMOJI.test(content())}>
            <Text formatted={props.entry.formatted} tabindex={tabindex()} onHashtag={search.open} />
          </bdi>
          <Show when={props.entry.message?.preview}>
            {(preview) => <LinkPreview preview={preview()} tabindex={tabindex()} />}
          </Show>
          <Show when={!reacted()}>{stamp()}</Show>
        </div>
        <Show when={reacted() && props.entry.message}>
          {(message) => (
            <Chips message={message()} tabindex={tabindex()}>
              {stamp()}
            </Chips>
          )}
        </Show>
        <Show when={props.entry.outgoing?.failure && props.entry.outgoing}>
          {(outgoing) => <Refusal outgoing={outgoing()} />}
        </Show>
      </div>
    </div>
  );
}
