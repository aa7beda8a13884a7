import { DropdownMenu } from '@kobalte/core/dropdown-menu';
import { For, type JSX } from 'solid-js';
import { direction } from '../locales/index.ts';
import styles from './Menu.module.css';
import type { MenuItem, MenuOptions } from './Menu.tsx';

export default function MenuPopup(props: MenuOptions & { onClose: () => void }): JSX.Element {
  const choose = (item: MenuItem): void => {
    props.onClose();
    item.onSelect();
  };
  return (
    <DropdownMenu
      open
      preventScroll={false}
      onOpenChange={() => props.onClose()}
      getAnchorRect={() => (props.at instanceof Element ? props.at.getBoundingClientRect() : props.at)}
      // Kobalte mirrors "start" by the browser's language, which need not be the app's.
      placement="bottom-start"
      gutter={4}
      overlap
    >
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          class={styles.menu}
          dir={direction()}
          aria-label={props.label}
          onContextMenu={(event: Event) => event.preventDefault()}
        >
          <For each={props.items.filter((item) => item !== false)}>
            {(item) => (
              <DropdownMenu.Item
                class={styles.item}
                data-danger={item.danger ? '' : undefined}
                closeOnSelect={false}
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
  );
}
