import type { Chat } from '@payam/client';
import { useNavigate } from '@solidjs/router';
import LogOut from 'lucide-solid/icons/log-out';
import Trash from 'lucide-solid/icons/trash';
import { t } from '../locales/index.ts';
import { chatTitle, useSession } from '../session/index.ts';
import { confirm } from '../ui/confirm.tsx';
import type { MenuItem } from '../ui/Menu.tsx';
import { toastError } from '../ui/toast.tsx';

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

/** The ways to be rid of a chat that the reader's role allows. Each asks first. */
export function useChatExit(): (chat: Chat) => MenuItem[] {
  const { payam, me, setDraft } = useSession();
  const navigate = useNavigate();

  return (chat) => {
    const item = (
      label: string,
      icon: MenuItem['icon'],
      text: string,
      perform: () => Promise<unknown>,
    ): MenuItem => {
      const run = async (): Promise<void> => {
        if (!(await confirm({ title: label, text, action: label, danger: true }))) return;
        await perform();
        if (location.pathname === `/chats/${chat.id}`) navigate('/', { replace: true });
        setDraft(chat.id, '');
      };
      return { label, icon, danger: true, onSelect: () => run().catch(toastError) };
    };
    const { chats, groups } = payam.api;
    const name = chatTitle(chat);

    if (chat.type === 'direct' || chat.type === 'saved') {
      const text = t(chat.type === 'saved' ? 'chat.delete_saved.text' : 'chat.delete.text', { name });
      return [item(t('chat.delete'), Trash, text, () => chats.delete.mutate({ chat_id: chat.id }))];
    }
    const group_id = chat.id;
    const leave = item(t('group.leave'), LogOut, t('group.leave.text', { name }), () =>
      groups.removeMember.mutate({ group_id, user_id: me().id }),
    );
    const destroy = item(t('group.delete'), Trash, t('group.delete.text', { name }), () =>
      groups.delete.mutate({ group_id }),
    );
    return chat.role === 'owner' ? [leave, destroy] : [leave];
  };
}
