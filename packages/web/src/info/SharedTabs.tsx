import { Tabs } from '@kobalte/core/tabs';
import type { Chat } from '@payam/client';
import { createEffect, createMemo, For, on, Show, type JSX } from 'solid-js';
import { Dynamic } from 'solid-js/web';
import { createMessageSearch } from '../chats/messageSearch.ts';
import { errorText } from '../locales/index.ts';
import { t } from '../locales/messages/search.ts';
import { createReconnectEffect } from '../session/reconnect.ts';
import { Button } from '../ui/buttons/Button.tsx';
import { Files, Links, Media, Music, VoiceNotes } from './shared-lists.tsx';
import styles from './SharedTabs.module.css';

const LISTS = { media: Media, file: Files, link: Links, voice: VoiceNotes, audio: Music };
const KINDS = ['media', 'file', 'link', 'voice', 'audio'] as const;
/** Few at first, since the chat's members and actions stand below. */
const FIRST = 9;
const MORE = 60;

export function SharedTabs(props: { chat: Chat }): JSX.Element {
  return (
    <Tabs class={styles.tabs}>
      <Tabs.List aria-label={t('shared')}>
        <For each={KINDS}>
          {(kind) => (
            <Tabs.Trigger value={kind}>{t(kind === 'audio' ? 'shared.music' : `kind.${kind}`)}</Tabs.Trigger>
          )}
        </For>
      </Tabs.List>
      <For each={KINDS}>
        {(kind) => (
          <Tabs.Content value={kind}>
            <Panel chat={props.chat} kind={kind} />
          </Tabs.Content>
        )}
      </For>
    </Tabs>
  );
}

function Panel(props: { chat: Chat; kind: keyof typeof LISTS }): JSX.Element {
  const chat_id = createMemo(() => props.chat.id);
  const search = createMessageSearch(
    () => '',
    { limit: FIRST, more: MORE },
    () => ({ chat_id: chat_id(), kind: props.kind }),
  );
  const seq = createMemo(() => props.chat.seq);
  // Someone who has asked for more keeps their place.
  createEffect(on(seq, () => search.items().length <= FIRST && search.reload(), { defer: true }));
  createReconnectEffect(() => search.error() && search.reload());

  const status = (): string => {
    if (search.error()) return errorText(search.error());
    return t(search.loading() ? 'loading' : 'shared.none');
  };
  return (
    <Show when={search.items().length > 0} fallback={<p class={styles.status}>{status()}</p>}>
      <Dynamic component={LISTS[props.kind]} messages={search.items()} />
      <Show when={search.hasMore()}>
        <Button variant="ghost" busy={search.loadingMore()} onClick={() => void search.loadMore()}>
          {t('found.more')}
        </Button>
      </Show>
    </Show>
  );
}
