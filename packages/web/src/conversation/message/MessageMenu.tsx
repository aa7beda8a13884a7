import { DropdownMenu } from '@kobalte/core/dropdown-menu';
import { I18nProvider } from '@kobalte/core/i18n';
import { For, type JSX, Show, untrack } from 'solid-js';
import { locale, t } from '../../locales/index.ts';
import styles from '../../ui/Menu.module.css';
import type { MenuOptions } from '../../ui/Menu.tsx';
import type { Entry } from '../list/entries.ts';
import { QuickReactions } from '../reactions/QuickReactions.tsx';
import type { Scope } from '../scope.ts';
import { menuItems } from './items.tsx';
import { mayReact } from './rights.ts';

interface MessageMenuProps {
  scope: Scope;
  entry: Entry;
  selected: string;
  at: MenuOptions['at'];
  onClose: () => void;
}

/** The app's menu, with a row of reactions above its items. */
export default function MessageMenu(props: MessageMenuProps): JSX.Element {
  const { scope, entry, selected, at, onClose } = untrack(() => ({ ...props }));
  const items = menuItems(scope, entry, selected).filter((item) => item !== false);
  if (items.length === 0) queueMicrotask(onClose);

  function choose(act: () => unknown): void {
    onClose();
    act();
  }

  return (
    <I18nProvider locale={locale()}>
      <DropdownMenu
        open
        overlap
        gutter={4}
        placement="bottom-start"
        modal={false}
        preventScroll={false}
        getAnchorRect={() => (at instanceof Element ? at.getBoundingClientRect() : at)}
        onOpenChange={onClose}
      >
        <DropdownMenu.Portal>
          <div class={styles.shield} onContextMenu={prevent} />
          <DropdownMenu.Content
            class={styles.menu}
            aria-label={t('message.menu')}
            onFocus={startOnFirstAction}
            onFocusOutside={prevent}
            onContextMenu={prevent}
            // The key that chose must not also reach the composer, which has the focus by then.
            on:keydown={(event) => (event.key === 'Enter' || event.key === ' ') && event.preventDefault()}
          >
            <Show when={mayReact(scope.chat()) && entry.message}>
              {(message) => (
                <QuickReactions reactions={scope.reactions} message={message()} choose={choose} />
              )}
            </Show>
            <For each={items}>
              {({ icon: Icon, label, danger, onSelect }) => (
                <DropdownMenu.Item
                  class={styles.item}
                  closeOnSelect={false}
                  data-danger={danger ? '' : undefined}
                  onSelect={() => choose(onSelect)}
                >
                  <Icon />
                  {label}
                </DropdownMenu.Item>
              )}
            </For>
          </DropdownMenu.Content>
        </DropdownMenu.Portal>
      </DropdownMenu>
    </I18nProvider>
  );
}

function prevent(event: Event): void {
  event.preventDefault();
}

/** From there, ↑ leads to the reactions. */
function startOnFirstAction({ currentTarget: menu }: { currentTarget: HTMLElement }): void {
  if (menu.matches(':focus-visible')) menu.querySelector<HTMLElement>(':scope > [role=menuitem]')?.focus();
}
