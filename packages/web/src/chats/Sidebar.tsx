import { useNavigate } from '@solidjs/router';
import Bookmark from 'lucide-solid/icons/bookmark';
import Contact from 'lucide-solid/icons/contact-round';
import MenuIcon from 'lucide-solid/icons/menu';
import MessageCircle from 'lucide-solid/icons/message-circle';
import Moon from 'lucide-solid/icons/moon';
import Pencil from 'lucide-solid/icons/pencil';
import Settings from 'lucide-solid/icons/settings';
import Sun from 'lucide-solid/icons/sun';
import Users from 'lucide-solid/icons/users-round';
import { createSignal, lazy, Show, type JSX } from 'solid-js';
import { t } from '../locales/index.ts';
import { useSession } from '../session/index.ts';
import { chooseTheme, isDark } from '../shell/preferences.ts';
import { Button } from '../ui/Button.tsx';
import { Deferred } from '../ui/Deferred.tsx';
import { EmptyState } from '../ui/EmptyState.tsx';
import { useShortcuts } from '../ui/shortcuts.ts';
import { Menu, type MenuItem } from '../ui/Menu.tsx';
import { openOverlay } from '../ui/overlays.tsx';
import { PaneHeader } from '../ui/Pane.tsx';
import { walkRows } from '../ui/Row.tsx';
import { SearchBox } from '../ui/SearchBox.tsx';
import { useOpenChatWith } from './actions.ts';
import { ChatList } from './ChatList.tsx';
import styles from './Sidebar.module.css';

const SearchResults = lazy(() => import('./SearchResults.tsx'));
const NewGroup = lazy(() => import('../groups/NewGroup.tsx'));

export function Sidebar(props: { current: number | undefined }): JSX.Element {
  const { me, chats } = useSession();
  const navigate = useNavigate();
  const openChatWith = useOpenChatWith();
  const [typed, setTyped] = createSignal('');
  let searchBox: HTMLInputElement | undefined;
  let sidebar: HTMLDivElement | undefined;

  useShortcuts((event) => {
    // By key position, so that it works on a Persian or Arabic layout too.
    if (event.code !== 'KeyK' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    searchBox?.focus();
  });

  const newGroup = (): MenuItem => ({
    label: t('group.new'),
    icon: Users,
    onSelect: () => openOverlay((close) => <NewGroup onClose={close} />),
  });
  const mainMenu = (): MenuItem[] => [
    { label: t('saved_messages'), icon: Bookmark, onSelect: () => openChatWith(me().id) },
    { label: t('contacts'), icon: Contact, onSelect: () => navigate('/contacts') },
    newGroup(),
    { label: t('settings'), icon: Settings, onSelect: () => navigate('/settings') },
    isDark()
      ? { label: t('theme.to_light'), icon: Sun, onSelect: () => chooseTheme('light') }
      : { label: t('theme.to_dark'), icon: Moon, onSelect: () => chooseTheme('dark') },
  ];
  const composeMenu = (): MenuItem[] => [
    { label: t('chat.new'), icon: MessageCircle, onSelect: () => navigate('/contacts') },
    newGroup(),
  ];

  return (
    <div ref={(element) => (sidebar = element)} class={styles.sidebar} onKeyDown={walkRows}>
      <h1 class="visually-hidden">{t('payam')}</h1>
      <PaneHeader>
        <Menu label={t('menu')} items={mainMenu()}>
          <MenuIcon />
        </Menu>
        <SearchBox
          ref={(input) => (searchBox = input)}
          label={t('search')}
          value={typed()}
          onChange={setTyped}
          onEnter={() => sidebar?.querySelector<HTMLElement>('[data-row]')?.click()}
        />
      </PaneHeader>
      <Show
        when={!typed().trim()}
        fallback={
          <Deferred>
            <SearchResults typed={typed()} onPick={() => setTyped('')} />
          </Deferred>
        }
      >
        <Show
          when={chats().size > 0}
          fallback={
            <EmptyState icon={<MessageCircle />} title={t('chats.none')} text={t('chats.none.text')}>
              <Button onClick={() => searchBox?.focus()}>{t('chats.find_people')}</Button>
            </EmptyState>
          }
        >
          <ChatList current={props.current} />
        </Show>
        <Menu label={t('compose')} class={styles.compose} items={composeMenu()}>
          <Pencil />
        </Menu>
      </Show>
    </div>
  );
}
