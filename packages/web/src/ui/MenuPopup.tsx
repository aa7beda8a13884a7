import { DropdownMenu } from '@kobalte/core/dropdown-menu';
import { I18nProvider } from '@kobalte/core/i18n';
import { For, type JSX } from 'solid-js';
import { locale } from '../locales/index.ts';
import styles from './Menu.module.css';
import type { MenuItem, MenuOptions } from './Menu.tsx';

export default function MenuPopup(props: MenuOptions & { onClose: () => void }): JSX.Element {
  const choose = (item: MenuItem): void => {
    props.onClose();
    item.onSelect();
  };
  return (
    <I18nProvider locale={locale()}>
      <DropdownMenu
        open
        // A modal menu would hold Kobalte's focus guards, which are not valid children of a menu.
        modal={false}
        preventScroll={false}
        onOpenChange={() => props.onClose()}
        getAnchorRect={() => (props.at instanceof Element ? props.at.getBoundingClientRect() : props.at)}
        placement="bottom-start"
        gutter={4}
        overlap
      >
        <DropdownMenu.Portal>
          <div class={styles.shield} onContextMenu={(event) => event.preventDefault()} />
          <DropdownMenu.Content
            class={styles.menu}
            aria-label={props.label}
            onFocusOutside={(event) => event.preventDefault()}
            onFocus={startOnFirstItem}
            onContextMenu={(event: Event) => event.preventDefault()}
          >
            <For each={props.items.filter((item) => item !== false)}>
              {(item) => (
                <DropdownMenu.Item
                  class={styles.item}
                  data-danger={item.danger ? '' : undefined}
                  closeOnSelect={false}
                  onKeyDown={keepEnter}
                  onSelect={() => choose(item)}
                >
                  <item.icon />
                  {item.label}
                </DropdownMenu.Item>
              )}
            </For>
          </DropdownMenu.Content>
        </DropdownMenu.Portal>
      </DropdownMenu>
    </I18nProvider>
  );
}

/** Kobalte does this for a keyboard only through its own trigger, which these menus do not have. */
function startOnFirstItem({ currentTarget: menu }: { currentTarget: HTMLElement }): void {
  if (menu.matches(':focus-visible')) menu.querySelector<HTMLElement>('[role="menuitem"]')?.focus();
}

/** Choosing gives the focus back at once, and the same key would then press the button that opened the menu. */
function keepEnter(event: KeyboardEvent): void {
  if (event.key === 'Enter' || event.key === ' ') event.preventDefault();
}
