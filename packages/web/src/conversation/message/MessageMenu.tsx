import { type JSX, Show, untrack } from 'solid-js';
import { t } from '../../locales/index.ts';
import type { MenuOptions } from '../../ui/Menu.tsx';
import MenuPopup from '../../ui/MenuPopup.tsx';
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
  const items = menuItems(scope, entry, selected);
  if (!items.some(Boolean)) queueMicrotask(onClose);

  return (
    <MenuPopup
      label={t('message.menu')}
      items={items}
      at={at}
      onClose={onClose}
      above={(choose) => (
        <Show when={mayReact(scope.chat()) && entry.message}>
          {(message) => <QuickReactions reactions={scope.reactions} message={message()} choose={choose} />}
        </Show>
      )}
    />
  );
}
