import type { Chat } from '@payam/client';
import { createMemo, For, type JSX, Show } from 'solid-js';
import { t } from '../../locales/index.ts';
import { displayName, UserAvatar, useSession } from '../../session/index.ts';
import { personColor } from '../../ui/Avatar.tsx';
import { textDirection } from '../../ui/direction.ts';
import { Name } from '../../ui/Name.tsx';
import type { Entry } from '../list/entries.ts';
import styles from './Bubble.module.css';
import { Refusal, Stamp } from './delivery.tsx';
import { splitLinks } from './links.ts';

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
  const own = createMemo(() => props.entry.sender === me().id);
  const attributed = createMemo(() => props.chat.type === 'group' && !own());
  const content = createMemo(() => props.entry.content);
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
      <div class={styles.bubble} data-bubble>
        <p
          class={attributed() && props.first ? styles.sender : 'visually-hidden'}
          style={{ '--color': personColor(props.entry.sender) }}
        >
          <Name>{own() ? t('you') : displayName(user(props.entry.sender))}</Name>
        </p>
        <Show when={props.entry.message?.forwarded_from}>
          {(author) => (
            <p class={styles.forwarded}>{t('message.forwarded', { name: displayName(user(author())) })}</p>
          )}
        </Show>
        <div class={styles.body} dir={textDirection(content())}>
          <bdi class={styles.text} dir={textDirection(content())} data-large={FEW_EMOJI.test(content())}>
            <For each={splitLinks(content())}>
              {({ text, href }) =>
                href === null ? (
                  isolateMentions(text)
                ) : (
                  <a
                    href={href}
                    target="_blank"
                    rel="noopener noreferrer"
                    dir="ltr"
                    tabindex={props.focused ? 0 : -1}
                  >
                    {text}
                  </a>
                )
              }
            </For>
          </bdi>
          <Stamp chat={props.chat} entry={props.entry} own={own()} />
        </div>
        <Show when={props.entry.outgoing?.failure && props.entry.outgoing}>
          {(outgoing) => <Refusal outgoing={outgoing()} />}
        </Show>
      </div>
    </div>
  );
}

/** In right-to-left text, the @ would otherwise land at the far end of its name. */
function isolateMentions(text: string): JSX.Element[] {
  return text.split(/(\B@\w+)/).map((part, index) => (index % 2 ? <bdi dir="ltr">{part}</bdi> : part));
}
