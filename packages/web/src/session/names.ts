import { noticedAutoDelete, type Chat, type Message, type User } from '@payam/client';
import { withoutBidiControls } from '../locales/core/direction.ts';
import { formatList, formatSpan } from '../locales/format.ts';
import { t } from '../locales/index.ts';
import { useSession } from './current.ts';

const MOST_NAMED = 5;

/** What the reader calls this person. An ellipsis stands in while the user is being fetched. */
export function displayName(user: User | undefined): string {
  if (!user) return '…';
  if (user.deleted) return t('deleted_account');
  return withoutBidiControls(user.contact_name ?? [user.firstname, user.lastname].join(' ').trim());
}

export function shortName(user: User | undefined): string {
  return displayName(user && { ...user, lastname: null });
}

/** The other person in a direct chat. */
export function peerOf(chat: Chat): User | undefined {
  if (chat.type !== 'direct') return undefined;
  const { me, user } = useSession();
  const peer_id = chat.people.find((id) => id !== me().id);
  return peer_id === undefined ? undefined : user(peer_id);
}

export function chatTitle(chat: Chat): string {
  if (chat.type === 'saved') return t('saved_messages');
  return chat.type === 'direct' ? displayName(peerOf(chat)) : withoutBidiControls(chat.title ?? '');
}

/** A system message as a sentence. */
export function actionText(message: Message): string {
  const { action, chat_id, sender, content } = message;
  const { user, view } = useSession();
  const chat = view(chat_id)?.chat;
  // A channel does not name its admins.
  const name = chat?.type === 'channel' ? chatTitle(chat) : displayName(user(sender));
  const timer = noticedAutoDelete(message);
  if (timer) return t('action.auto_delete', { name, time: formatSpan(timer) });
  if (timer === null) return t('action.auto_delete.off', { name });
  if (!action) return content;
  if ('title' in action) return t(`action.${action.type}`, { name, title: action.title });
  const names = action.user_ids.slice(0, MOST_NAMED).map((id) => displayName(user(id)));
  const count = action.user_ids.length - names.length;
  if (count > 0) names.push(t('action.others', { count }));
  return t(`action.${action.type}`, { name, people: formatList(names) });
}

/** Who is typing in this chat, if anyone. */
export function typingText(chat: Chat): string | undefined {
  const { typing, user } = useSession();
  const [first, ...others] = typing(chat.id);
  if (first === undefined) return undefined;
  if (chat.type === 'direct') return t('typing');
  if (others.length) return t('typing.many', { count: others.length + 1 });
  return t('typing.one', { name: shortName(user(first)) });
}
