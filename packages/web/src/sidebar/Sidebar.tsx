import { useNavigate } from '@solidjs/router';
import { hasBegun } from '../session/chat-order.ts';
import { share } from '../people/share.tsx';
import MenuIcon from 'lucide-solid/icons/menu';
import MessageCircle from 'lucide-solid/icons/message-circle';
import Pencil from 'lucide-solid/icons/pencil';
import { createEffect, createSignal, lazy, on, Show, Suspense, type JSX } from 'solid-js';
import { t } from '../locales/index.ts';
import { useSession } from '../session/index.ts';
import { Button } from '../ui/buttons/Button.tsx';
import { useShortcuts } from '../ui/events/shortcuts.ts';
import { EmptyState } from '../ui/feedback/EmptyState.tsx';
import { SearchBox } from '../ui/forms/SearchBox.tsx';
import { PaneHeader } from '../ui/layout/Pane.tsx';
import { walkRows } from '../ui/layout/Row.tsx';
import { Deferred } from '../ui/loading/Deferred.tsx';
import { Menu } from '../ui/overlays/Menu.tsx';
import { ArchiveHeader, useArchive } from './Archive.tsx';
import { ChatList } from './ChatList.tsx';
import { useComposeMenu, useMainMenu } from './menus.tsx';
import styles from './Sidebar.module.css';

const SearchResults = lazy(() => import('./SearchResults.tsx'));
const WaitingReports = lazy(() => import('../moderation/WaitingReports.tsx'));

export function Sidebar(props: { current: number | undefined }): JSX.Element {
  const { chats, me } = useSession();
  const navigate = useNavigate();
  const mainMenu = useMainMenu();
  const composeMenu = useComposeMenu();
  const [typed, setTyped] = createSignal('');
  const [inArchive, showArchive] = useArchive(() => !!props.current);
  let searchBox: HTMLInputElement | undefined;
  let sidebar: HTMLDivElement | undefined;

  useShortcuts((event) => {
    // By key position, so that it works on a Persian or Arabic layout too.
    if (event.code !== 'KeyK' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    if (inArchive()) showArchive(false);
    else searchBox?.focus();
  });
  createEffect(
    on(inArchive, (now, before) => {
      // Focusing the search box would raise a phone's keyboard.
      if (before && !now && matchMedia('(hover: hover)').matches) searchBox?.focus();
    }),
  );

  return (
    <div ref={(element) => (sidebar = element)} class={styles.sidebar} onKeyDown={walkRows}>
      <h1 class="visually-hidden">{t('payam')}</h1>
      <Show when={!inArchive()} fallback={<ArchiveHeader onClose={() => showArchive(false)} />}>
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
        <Suspense>
          <Show when={me().role === 'admin'}>
            <WaitingReports />
          </Show>
        </Suspense>
      </Show>
      <Show
        when={inArchive() || !typed().trim()}
        fallback={
          <Deferred>
            <SearchResults typed={typed()} onPick={() => setTyped('')} />
          </Deferred>
        }
      >
        <Show
          when={[...chats().values()].some(({ chat }) => hasBegun(chat))}
          fallback={
            <EmptyState icon={<MessageCircle />} title={t('chats.none')} text={t('chats.none.text')}>
              <Button onClick={() => searchBox?.focus()}>{t('chats.find_people')}</Button>
              <Button variant="secondary" onClick={() => navigate('/directory')}>
                {t('directory')}
              </Button>
              <Button variant="ghost" onClick={() => share(me().username ?? '')}>
                {t('chats.share_me')}
              </Button>
            </EmptyState>
          }
        >
          <ChatList current={props.current} archived={inArchive()} onArchive={() => showArchive(true)} />
        </Show>
        <Menu label={t('compose')} class={styles.compose} items={composeMenu()}>
          <Pencil />
        </Menu>
      </Show>
    </div>
  );
}
