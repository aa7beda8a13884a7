import { lazy, type Component, type JSX } from 'solid-js';
import { IconButton } from '../buttons/IconButton.tsx';
import { openOverlay } from './overlays.tsx';

export interface MenuItem {
  label: string;
  icon: Component;
  danger?: boolean;
  onSelect: () => unknown;
}

export interface MenuOptions {
  label: string;
  /** False entries are left out, so that an item can be written as `allowed && {…}`. */
  items: readonly (MenuItem | false)[];
  /** An element to hang from, or a point in the viewport. */
  at: Element | { x: number; y: number };
}

const MenuPopup = lazy(() => import('./MenuPopup.tsx'));

/** For context menus: a long list needs no menu component in each row. */
export function openMenu(options: MenuOptions): void {
  openOverlay((close) => <MenuPopup {...options} onClose={close} />);
}

/** A button that opens a menu. Its child is the icon. */
export function Menu(
  props: Omit<MenuOptions, 'at'> & { class?: string; children: JSX.Element },
): JSX.Element {
  return (
    <IconButton
      label={props.label}
      class={props.class}
      aria-haspopup="menu"
      onPointerEnter={() => void MenuPopup.preload()}
      onClick={(event) => openMenu({ label: props.label, items: props.items, at: event.currentTarget })}
    >
      {props.children}
    </IconButton>
  );
}
