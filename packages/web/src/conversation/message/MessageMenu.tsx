import { type JSX, Show, untrack } from 'solid-js';
import { mayReact } from '../../chats/rights.ts';
import { t } from '../../locales/index.ts';
import type { MenuOptions } from '../../ui/overlays/Menu.tsx';
import MenuPopup from '../../ui/overlays/MenuPopup.tsx';
import { QuickReactions } from '../reactions/QuickReactions.tsx';
import type { Entry } from '../state/entries.ts';
import type { Scope } from '../state/scope.ts';
import { menuItems } from './items.tsx';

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
