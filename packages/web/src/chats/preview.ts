import { type Chat, type Message, type Outgoing, previewText } from '@payam/client';
import { attachmentLabel } from '../attachments/files/label.ts';
import { t } from '../locales/index.ts';
import { actionText, shortName, typingText, useSession } from '../session/index.ts';
import { trimTyped } from '../text/typed.ts';

type Written = Pick<Outgoing, 'content' | 'entities' | 'attachments'> & Partial<Pick<Message, 'formatted'>>;

export interface Preview {
  kind: 'typing' | 'draft' | 'text' | 'notice';
  author?: string;
  text: string;
}

/** The second line of a chat's row. The open chat's draft is already in sight, in its composer. */
export function previewOf(chat: Chat, open: boolean): Preview {
  const { draft, outbox, me } = useSession();
  const typing = typingText(chat);
  if (typing) return { kind: 'typing', text: typing };
  if (!open && trimTyped(draft(chat.id)))
    return { kind: 'draft', author: t('chat.draft'), text: previewText({ content: draft(chat.id) }) };

  const written = (sender: number, message: Written): Preview => ({
    kind: 'text',
    author: authorOf(chat, sender),
    text: messageText(message),
  });
  const waiting = outbox(chat.id).at(-1);
  if (waiting) return written(me().id, waiting);
  const last = chat.last_message;
  if (!last) return { kind: 'notice', text: t('chat.no_messages') };
  return last.system ? { kind: 'notice', text: noticeText(last) } : written(last.sender, last);
}

/** A system message as a sentence. A channel speaks in its own name. */
export function noticeText(message: Message): string {
  const { action, chat_id } = message;
  const channel = useSession().view(chat_id)?.chat.type === 'channel';
  return channel && action && 'title' in action
    ? t(`channel.${action.type}`, { title: action.title })
    : actionText(message);
}

/** Who wrote a message, where the chat's own name does not say. */
export function authorOf(chat: Chat, sender: number): string | undefined {
  const { me, user } = useSession();
  if (chat.type !== 'group') return undefined;
  return sender === me().id ? t('you') : shortName(user(sender));
}

/** A message in a line of plain text. */
export function messageText(message: Written): string {
  return [attachmentLabel(message.attachments ?? []), previewText(message)].filter(Boolean).join(' · ');
}

/** How far the reader's own last message has got, if theirs is the last. */
export function deliveryOf(chat: Chat): 'pending' | 'failed' | 'sent' | 'read' | undefined {
  const { outbox, me } = useSession();
  if (outbox(chat.id).length) return outbox(chat.id).some(({ failure }) => failure) ? 'failed' : 'pending';
  const last = chat.last_message;
  if (last?.sender !== me().id || last.system || chat.type === 'saved') return undefined;
  return last.seq <= chat.others_read_seq ? 'read' : 'sent';
}
