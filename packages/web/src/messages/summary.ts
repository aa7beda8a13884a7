import { type Chat, type Message, previewText } from '@payam/client';
import { attachmentLabel } from '../attachments/files/label.ts';
import { noticeText } from '../chats/preview.ts';
import { withoutBidiControls } from '../locales/core/direction.ts';
import { t } from '../locales/index.ts';
import { chatTitle, displayName, useSession } from '../session/index.ts';

const SUMMARY = /^.{0,160}/su;

/** A channel speaks under its own name, whichever admin wrote. */
export function authorName(chat: Chat, sender: number): string {
  const { me, user } = useSession();
  if (chat.type === 'channel') return chatTitle(chat);
  return sender === me().id ? t('you') : displayName(user(sender));
}

/** A message in one line. */
export function summaryOf(message: Message | undefined): string {
  if (!message || message.deleted) return t('message.deleted');
  const text = message.system ? noticeText(message) : previewText(message);
  const line = withoutBidiControls(text).replace(/\s+/g, ' ').trim();
  return SUMMARY.exec(line)?.[0] || attachmentLabel(message.attachments);
}
