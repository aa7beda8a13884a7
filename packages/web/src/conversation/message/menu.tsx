import type { Chat, Message } from '@payam/client';
import Copy from 'lucide-solid/icons/copy';
import Forward from 'lucide-solid/icons/forward';
import RotateCw from 'lucide-solid/icons/rotate-cw';
import Trash from 'lucide-solid/icons/trash';
import { lazy } from 'solid-js';
import { t } from '../../locales/index.ts';
import { useSession } from '../../session/index.ts';
import { confirm } from '../../ui/confirm.tsx';
import { type MenuItem, type MenuOptions, openMenu } from '../../ui/Menu.tsx';
import { openOverlay } from '../../ui/overlays.tsx';
import { toast, toastError } from '../../ui/toast.tsx';
import type { Entry } from '../list/entries.ts';

const ForwardDialog = lazy(() => import('../forward/ForwardDialog.tsx'));

export function openMessageMenu(chat: Chat, entry: Entry | undefined, at: MenuOptions['at']): void {
  if (!entry || entry.message?.system) return;
  const selected = getSelection()?.toString();
  const copyItem: MenuItem = {
    label: t(selected ? 'message.copy_selection' : 'message.copy'),
    icon: Copy,
    onSelect: () => copy(selected || entry.content),
  };
  const rest = entry.message ? storedItems(chat, entry.message) : refusedItems(entry);
  openMenu({ label: t('message.menu'), at, items: [copyItem, ...rest] });
}

function storedItems(chat: Chat, message: Message): MenuOptions['items'] {
  const moderates = chat.type !== 'direct' && chat.role !== 'member';
  return [
    {
      label: t('message.forward'),
      icon: () => <Forward class="mirrored" />,
      onSelect: () => openOverlay((close) => <ForwardDialog message={message} onClose={close} />),
    },
    (moderates || message.sender === useSession().me().id) && {
      label: t('delete'),
      icon: Trash,
      danger: true,
      onSelect: () => remove(message),
    },
  ];
}

/** One that is still being tried cannot be discarded: the server may already have it. */
function refusedItems({ outgoing }: Entry): MenuOptions['items'] {
  if (!outgoing?.failure) return [];
  const { live } = useSession();
  return [
    { label: t('retry'), icon: RotateCw, onSelect: () => live.retry(outgoing.client_id) },
    {
      label: t('message.discard'),
      icon: Trash,
      danger: true,
      onSelect: () => live.discard(outgoing.client_id),
    },
  ];
}

async function remove({ chat_id, id }: Message): Promise<void> {
  const question = { title: t('message.delete'), text: t('message.delete.text'), action: t('delete') };
  if (!(await confirm({ ...question, danger: true }))) return;
  await useSession().payam.api.messages.delete.mutate({ chat_id, message_id: id }).catch(toastError);
}

async function copy(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    toast(t('message.copied'));
  } catch {
    toast(t(copyByCommand(text) ? 'message.copied' : 'message.not_copied'));
  }
}

/** A server reached over plain http, as on a home network, gets no Clipboard API. */
function copyByCommand(text: string): boolean {
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', fill);
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- its replacement needs https
  const copied = document.execCommand('copy');
  document.removeEventListener('copy', fill);
  return copied;
}
