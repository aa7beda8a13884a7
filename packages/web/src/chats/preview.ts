import type { Chat } from '@payam/client';
import { t } from '../locales/index.ts';
import { actionText, shortName, typingText, useSession } from '../session/index.ts';

export interface Preview {
  kind: 'typing' | 'draft' | 'text' | 'notice';
  author?: string;
  text: string;
}

/** The second line of a chat's row. The open chat's draft is already in sight, in its composer. */
export function previewOf(chat: Chat, open: boolean): Preview {
  const { draft, outbox, me, user } = useSession();
  const typing = typingText(chat);
  if (typing) return { kind: 'typing', text: typing };
  if (!open && draft(chat.id).trim()) return { kind: 'draft', author: t('chat.draft'), text: draft(chat.id) };

  const written = (sender: number, text: string): Preview => {
    if (chat.type !== 'group') return { kind: 'text', text };
    return { kind: 'text', author: sender === me().id ? t('you') : shortName(user(sender)), text };
  };
  const waiting = outbox(chat.id).at(-1);
  if (waiting) return written(me().id, waiting.content);
  const last = chat.last_message;
  if (!last) return { kind: 'notice', text: t('chat.no_messages') };
  return last.system ? { kind: 'notice', text: actionText(last) } : written(last.sender, last.content);
}

/** How far the reader's own last message has got, if theirs is the last. */
export function deliveryOf(chat: Chat): 'pending' | 'failed' | 'sent' | 'read' | undefined {
  const { outbox, me } = useSession();
  if (outbox(chat.id).length) return outbox(chat.id).some(({ failure }) => failure) ? 'failed' : 'pending';
  const last = chat.last_message;
  if (last?.sender !== me().id || last.system || chat.type === 'saved') return undefined;
  return last.seq <= chat.others_read_seq ? 'read' : 'sent';
}
