import { DropdownMenu } from '@kobalte/core/dropdown-menu';
import { I18nProvider } from '@kobalte/core/i18n';
import { For, type JSX } from 'solid-js';
import { locale } from '../../locales/index.ts';
import styles from './Menu.module.css';
import type { MenuOptions } from './Menu.tsx';

interface MenuPopupProps extends MenuOptions {
  onClose: () => void;
  /** Stands above the items, where ↑ leads. `choose` closes the menu and then acts. */
  above?: (choose: (act: () => unknown) => void) => JSX.Element;
}

export default function MenuPopup(props: MenuPopupProps): JSX.Element {
  const choose = (act: () => unknown): void => {
    props.onClose();
    act();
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
            on:keydown={keepEnter}
          >
            {props.above?.(choose)}
            <For each={props.items.filter((item) => item !== false)}>
              {(item) => (
                <DropdownMenu.Item
                  class={styles.item}
                  data-danger={item.danger ? '' : undefined}
                  closeOnSelect={false}
                  onSelect={() => choose(item.onSelect)}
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
  if (menu.matches(':focus-visible')) menu.querySelector<HTMLElement>(':scope > [role=menuitem]')?.focus();
}

/** Choosing gives the focus back at once, and the same key would then reach whatever has it. */
function keepEnter(event: KeyboardEvent): void {
  if (event.key === 'Enter' || event.key === ' ') event.preventDefault();
}
