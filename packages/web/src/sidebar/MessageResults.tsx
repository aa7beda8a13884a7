import { createEffect, createMemo, For, on, Show, type JSX } from 'solid-js';
import { formatRecent } from '../locales/format.ts';
import { t } from '../locales/people/people.ts';
import { ChatAvatar, chatTitle, useSession } from '../session/index.ts';
import { Button } from '../ui/buttons/Button.tsx';
import { textDirection } from '../locales/core/direction.ts';
import { Name } from '../ui/media/Name.tsx';
import { SectionTitle } from '../ui/layout/Pane.tsx';
import { Author } from './ChatRow.tsx';
import styles from './ChatList.module.css';
import { excerpt, type Found, type MessageSearch } from '../chats/messageSearch.ts';
import { authorOf } from '../chats/preview.ts';

export function MessageResults(props: { search: MessageSearch }): JSX.Element {
  let list: HTMLUListElement | undefined;
  let more: HTMLButtonElement | undefined;
  let firstNew: number | undefined;

  const showMore = (): void => {
    firstNew = props.search.found().length;
    void props.search.loadMore();
  };
  // The button moves out of sight, or goes, so reading resumes at the first result that it brought.
  createEffect(
    on(
      () => props.search.found(),
      () => {
        const left = [more, document.body].some((element) => element === document.activeElement);
        if (firstNew && left) list?.querySelectorAll('a')[firstNew]?.focus();
        firstNew = undefined;
      },
    ),
  );

  return (
    <Show when={props.search.found().length}>
      <SectionTitle>{t('search.messages')}</SectionTitle>
      <ul ref={(element) => (list = element)} aria-label={t('search.found')}>
        <For each={props.search.found()}>{(message) => <Result message={message} />}</For>
      </ul>
      <Show when={props.search.hasMore()}>
        <Button
          ref={(button) => (more = button)}
          variant="ghost"
          data-row
          busy={props.search.loadingMore()}
          onClick={showMore}
        >
          {t('group.more')}
        </Button>
      </Show>
    </Show>
  );
}

function Result(props: { message: Found }): JSX.Element {
  const { view } = useSession();
  const parts = createMemo(() => excerpt(props.message));
  return (
    <Show when={view(props.message.chat_id)?.chat}>
      {(chat) => (
        <li>
          <a href={`/chats/${chat().id}?message=${props.message.seq}`} class={styles.row} data-row>
            <ChatAvatar chat={chat()} size={52} />
            <span class={styles.line}>
              <Name class={`${styles.title} truncated`}>{chatTitle(chat())}</Name>
              <span class={styles.time}>{formatRecent(props.message.created_at)}</span>
            </span>
            <span class={styles.line}>
              <Author name={authorOf(chat(), props.message.sender)} />
              <span class={`${styles.preview} truncated`} dir={textDirection(parts().join(''))}>
                <For each={parts()}>{(part, index) => <>{index() % 2 ? <mark>{part}</mark> : part}</>}</For>
              </span>
            </span>
          </a>
        </li>
      )}
    </Show>
  );
}
