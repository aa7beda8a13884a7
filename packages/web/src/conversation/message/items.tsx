import Ban from 'lucide-solid/icons/ban';
import { toastError } from '../../ui/feedback/toast.tsx';
import { reportAction } from '../../moderation/report.tsx';
import type { Chat, Message, Outgoing } from '@payam/client';
import CircleCheck from 'lucide-solid/icons/circle-check';
import Copy from 'lucide-solid/icons/copy';
import Forward from 'lucide-solid/icons/forward';
import LinkOff from 'lucide-solid/icons/link-off';
import Pencil from 'lucide-solid/icons/pencil';
import Pin from 'lucide-solid/icons/pin';
import PinOff from 'lucide-solid/icons/pin-off';
import Reply from 'lucide-solid/icons/reply';
import RotateCw from 'lucide-solid/icons/rotate-cw';
import Trash from 'lucide-solid/icons/trash';
import { mayDelete, mayEdit, mayPin } from '../../chats/rights.ts';
import { t } from '../../locales/index.ts';
import { useSession } from '../../session/index.ts';
import { copyText } from '../../ui/buttons/clipboard.ts';
import type { MenuItem, MenuOptions } from '../../ui/overlays/Menu.tsx';
import type { Entry } from '../state/entries.ts';
import type { Scope } from '../state/scope.ts';
import { deleteMessages, forwardMessages, removePreview, togglePin } from './actions.tsx';

type Items = MenuOptions['items'];

/** `selected` is the text that was selected when the menu opened. */
export function menuItems(scope: Scope, { formatted, message, outgoing }: Entry, selected: string): Items {
  const content = formatted.text;
  const copy = (selected || content) !== '' && {
    label: t(selected ? 'message.copy_selection' : 'message.copy'),
    icon: Copy,
    onSelect: () => copyText(selected || content),
  };
  if (message) return storedItems(scope, message, copy);
  // One that is still being tried cannot be discarded: the server may already have it.
  return outgoing?.failure ? [copy, ...refusedItems(outgoing)] : [copy];
}

function storedItems({ chat, intent, selection }: Scope, message: Message, copy: MenuItem | false): Items {
  return [
    !chat().read_only && {
      label: t('message.reply'),
      icon: () => <Reply class="mirrored" />,
      onSelect: () => intent.reply(message),
    },
    mayEdit(chat(), message) && {
      label: t('message.edit'),
      icon: Pencil,
      onSelect: () => intent.edit(message),
    },
    Boolean(message.preview) &&
      message.sender === useSession().me().id && {
        label: t('preview.remove'),
        icon: LinkOff,
        onSelect: () => removePreview(message),
      },
    copy,
    mayPin(chat()) && {
      label: t(message.pinned_at ? 'pin.remove' : 'pin.add'),
      icon: message.pinned_at ? PinOff : Pin,
      onSelect: () => togglePin(message),
    },
    {
      label: t('message.forward'),
      icon: () => <Forward class="mirrored" />,
      onSelect: () => forwardMessages([message]),
    },
    { label: t('message.select'), icon: CircleCheck, onSelect: () => selection.toggle(message) },
    message.sender !== useSession().me().id && reportAction(message),
    banItem(chat(), message),
    mayDelete(chat(), message) && {
      label: t('delete'),
      icon: Trash,
      danger: true,
      onSelect: () => deleteMessages([message]),
    },
  ];
}

/** From a message, an admin can also ban someone who has left, and so is not among the members. */
function banItem(chat: Chat, { sender }: Message): MenuItem | false {
  const { me, user } = useSession();
  const author = user(sender);
  if (!author || sender === me().id || chat.role === 'member') return false;
  const ask = (): Promise<void> =>
    import('../../moderation/groups/actions.tsx').then(({ askToBan }) => askToBan(chat, author), toastError);
  return { label: t('message.ban'), icon: Ban, danger: true, onSelect: ask };
}

function refusedItems({ client_id }: Outgoing): Items {
  const { live } = useSession();
  return [
    { label: t('retry'), icon: RotateCw, onSelect: () => live.retry(client_id) },
    { label: t('message.discard'), icon: Trash, danger: true, onSelect: () => live.discard(client_id) },
  ];
}
