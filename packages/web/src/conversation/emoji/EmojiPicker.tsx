import Apple from 'lucide-solid/icons/apple';
import Clock from 'lucide-solid/icons/clock';
import Flag from 'lucide-solid/icons/flag';
import Hand from 'lucide-solid/icons/hand';
import Heart from 'lucide-solid/icons/heart';
import Lightbulb from 'lucide-solid/icons/lightbulb';
import PawPrint from 'lucide-solid/icons/paw-print';
import Plane from 'lucide-solid/icons/plane';
import Smile from 'lucide-solid/icons/face-slightly-smiling';
import Volleyball from 'lucide-solid/icons/volleyball';
import {
  type Component,
  createMemo,
  createResource,
  createSignal,
  For,
  type JSX,
  onMount,
  Show,
  untrack,
} from 'solid-js';
import { Dynamic } from 'solid-js/web';
import { locale } from '../../locales/index.ts';
import { Button } from '../../ui/buttons/Button.tsx';
import { IconButton } from '../../ui/buttons/IconButton.tsx';
import { hasTouchKeyboard, isSendKey } from '../../ui/events/keys.ts';
import { type Group, type GroupName, loadCatalog, searchEmoji } from './catalog.ts';
import { EmojiGrid } from './EmojiGrid.tsx';
import styles from './EmojiPicker.module.css';
import { recentEmoji, rememberEmoji } from './recent.ts';
import { t } from '../../locales/messages/emoji.ts';

const icons: Record<GroupName, Component> = {
  recent: Clock,
  smileys_emotion: Smile,
  people_body: Hand,
  animals_nature: PawPrint,
  food_drink: Apple,
  travel_places: Plane,
  activities: Volleyball,
  objects: Lightbulb,
  symbols: Heart,
  flags: Flag,
};

const MOST_FOUND = 120;

export default function EmojiPicker(props: { onPick(emoji: string): void }): JSX.Element {
  const [catalog, { refetch }] = createResource(locale, loadCatalog);
  const failed = (
    <div class={styles.message}>
      <p>{t('emoji.failed')}</p>
      <Button variant="ghost" onClick={() => void refetch()}>
        {t('retry')}
      </Button>
    </div>
  );
  return (
    <Show when={!catalog.error && catalog()} fallback={failed} keyed>
      {(groups) => <Browser groups={groups} onPick={(emoji) => props.onPick(emoji)} />}
    </Show>
  );
}

function Browser(props: { groups: Group[]; onPick(emoji: string): void }): JSX.Element {
  const tabs = untrack(() => withRecent(props.groups));
  const [tab, setTab] = createSignal(tabs[0]);
  const [typed, setTyped] = createSignal('');
  const searching = (): boolean => typed().trim() !== '';
  const emojis = createMemo(() =>
    searching() ? searchEmoji(props.groups, typed()).slice(0, MOST_FOUND) : (tab()?.emojis ?? []),
  );
  let search!: HTMLInputElement;
  onMount(() => hasTouchKeyboard() || search.focus());

  function pick(emoji: string): void {
    rememberEmoji(emoji);
    props.onPick(emoji);
  }

  function onSearchKey(event: KeyboardEvent): void {
    // Left alone, Enter would submit the composer's form.
    if (event.key === 'Enter') event.preventDefault();
    const [best] = emojis();
    if (best && searching() && isSendKey(event)) pick(best.emoji);
  }

  return (
    <>
      <input
        ref={search}
        type="search"
        class={styles.search}
        aria-label={t('emoji.search')}
        placeholder={t('emoji.search')}
        value={typed()}
        onInput={(event) => setTyped(event.currentTarget.value)}
        onKeyDown={onSearchKey}
      />
      <Show
        when={emojis().length > 0 && emojis()}
        keyed
        fallback={
          <p class={styles.message} role="status">
            {t('emoji.none')}
          </p>
        }
      >
        {(shown) => <EmojiGrid emojis={shown} onPick={pick} />}
      </Show>
      <div class={styles.tabs}>
        <For each={tabs}>
          {(group) => (
            <IconButton
              label={t(`emoji.${group.name}`)}
              aria-pressed={!searching() && tab() === group}
              onClick={() => {
                setTab(group);
                setTyped('');
              }}
            >
              <Dynamic component={icons[group.name]} />
            </IconButton>
          )}
        </For>
      </div>
    </>
  );
}

function withRecent(groups: Group[]): Group[] {
  const all = groups.flatMap((group) => group.emojis);
  const emojis = recentEmoji().flatMap((used) => all.find(({ emoji }) => emoji === used) ?? []);
  return emojis.length > 0 ? [{ name: 'recent', emojis }, ...groups] : groups;
}
