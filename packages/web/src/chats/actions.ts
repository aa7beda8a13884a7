import type { Chat } from '@payam/client';
import { useNavigate } from '@solidjs/router';
import Archive from 'lucide-solid/icons/archive';
import ArchiveRestore from 'lucide-solid/icons/archive-arrow-up';
import Bell from 'lucide-solid/icons/bell';
import BellOff from 'lucide-solid/icons/bell-off';
import LogOut from 'lucide-solid/icons/log-out';
import Pin from 'lucide-solid/icons/pin';
import PinOff from 'lucide-solid/icons/pin-off';
import Trash from 'lucide-solid/icons/trash';
import { t } from '../locales/index.ts';
import { chatTitle, useSession } from '../session/index.ts';
import { toast, toastError } from '../ui/feedback/toast.tsx';
import { confirm } from '../ui/overlays/confirm.tsx';
import type { MenuItem } from '../ui/overlays/Menu.tsx';
import { kindOf } from './audience.ts';
import { askToDeleteChat } from './delete-chat.tsx';

/** Opens the chat with a person, making it first if there is none. One's own id opens saved messages. */
export function useOpenChatWith(): (user_id: number) => void {
  const { payam, live, chats, me } = useSession();
  const navigate = useNavigate();
  const open = async (user_id: number): Promise<void> => {
    const type = user_id === me().id ? 'saved' : 'direct';
    let chat = [...chats().values()].find(
      (view) => view.chat.type === type && view.chat.people.includes(user_id),
    )?.chat;
    if (!chat) {
      chat = await payam.api.chats.create.mutate({ user_id });
      live.adopt(chat);
    }
    navigate(`/chats/${chat.id}`);
  };
  return (user_id) => void open(user_id).catch(toastError);
}

/** Mute, pin and archive, or the reverse of each. */
export function listActions(chat: Chat): MenuItem[] {
  const { payam, live } = useSession();
  const toggle = (flag: 'muted' | 'pinned' | 'archived', label: string, icon: MenuItem['icon']): MenuItem => {
    const run = async (): Promise<void> => {
      live.adopt(await payam.api.chats.update.mutate({ chat_id: chat.id, [flag]: !chat[flag] }));
      if (flag === 'archived' && !chat.archived) toast(t('chat.archived'));
    };
    return { label, icon, onSelect: () => run().catch(toastError) };
  };
  const { muted, pinned, archived } = chat;
  const mute = toggle('muted', t(muted ? 'chat.unmute' : 'chat.mute'), muted ? Bell : BellOff);
  return [
    ...(chat.type === 'saved' ? [] : [mute]),
    toggle('pinned', t(pinned ? 'chat.unpin' : 'chat.pin'), pinned ? PinOff : Pin),
    toggle('archived', t(archived ? 'chat.unarchive' : 'chat.archive'), archived ? ArchiveRestore : Archive),
  ];
}

/** The ways to be rid of a chat that the reader's role allows. Each asks first. */
export function useChatExit(): (chat: Chat) => MenuItem[] {
  const { payam, me, setDraft, setDraftReply } = useSession();
  const navigate = useNavigate();

  return (chat) => {
    const forget = (): void => {
      if (location.pathname === `/chats/${chat.id}`) navigate('/', { replace: true });
      setDraft(chat.id, '');
      setDraftReply(chat.id, undefined);
    };
    const item = (
      label: string,
      icon: MenuItem['icon'],
      text: string,
      perform: () => Promise<unknown>,
    ): MenuItem => {
      const run = async (): Promise<void> => {
        if (!(await confirm({ title: label, text, action: label, danger: true }))) return;
        await perform();
        forget();
      };
      return { label, icon, danger: true, onSelect: () => run().catch(toastError) };
    };
    const { chats, groups } = payam.api;
    const name = chatTitle(chat);

    if (chat.type === 'direct')
      return [
        { label: t('chat.delete'), icon: Trash, danger: true, onSelect: () => askToDeleteChat(chat, forget) },
      ];
    if (chat.type === 'saved') {
      const text = t('chat.delete_saved.text');
      return [item(t('chat.delete'), Trash, text, () => chats.delete.mutate({ chat_id: chat.id }))];
    }
    const [group_id, kind] = [chat.id, kindOf(chat)];
    const leave = item(t(`${kind}.leave`), LogOut, t(`${kind}.leave.text`, { name }), () =>
      groups.removeMember.mutate({ group_id, user_id: me().id }),
    );
    const destroy = item(t(`${kind}.delete`), Trash, t(`${kind}.delete.text`, { name }), () =>
      groups.delete.mutate({ group_id }),
    );
    return chat.role === 'owner' ? [leave, destroy] : [leave];
  };
}
