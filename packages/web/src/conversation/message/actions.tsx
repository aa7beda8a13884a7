import { type Chat, formattedOf, type Message } from '@payam/client';
import { lazy } from 'solid-js';
import { formatDay, formatTime } from '../../locales/format.ts';
import { errorText, isFailure, t } from '../../locales/index.ts';
import { authorName, summaryOf } from '../../messages/summary.ts';
import { useSession } from '../../session/index.ts';
import { copyText } from '../../ui/buttons/clipboard.ts';
import { announce } from '../../ui/feedback/announce.tsx';
import { toast, toastError } from '../../ui/feedback/toast.tsx';
import { confirm } from '../../ui/overlays/confirm.tsx';
import { openOverlay } from '../../ui/overlays/overlays.tsx';

const ForwardDialog = lazy(() => import('../forward/ForwardDialog.tsx'));

export function forwardMessages(messages: readonly Message[], onDone?: () => void): void {
  openOverlay((close) => <ForwardDialog messages={messages} onClose={close} onDone={onDone} />);
}

/** Several are copied as a transcript, each under its author and time. */
export function copyMessages(chat: Chat, messages: readonly Message[]): Promise<void> {
  const heading = ({ sender, created_at }: Message): string =>
    messages.length > 1
      ? `${authorName(chat, sender)} [${formatDay(created_at)} ${formatTime(created_at)}]\n`
      : '';
  return copyText(
    messages
      .map((message) => heading(message) + (formattedOf(message).text || summaryOf(message)))
      .join('\n\n'),
  );
}

export async function deleteMessages(messages: readonly Message[], onDone?: () => void): Promise<void> {
  const count = messages.length;
  const title = count > 1 ? t('messages.delete', { count }) : t('message.delete');
  const text = t(count > 1 ? 'messages.delete.text' : 'message.delete.text');
  if (!(await confirm({ title, text, action: t('delete'), danger: true }))) return;
  for (const { chat_id, id } of messages) {
    try {
      await useSession().payam.api.messages.delete.mutate({ chat_id, message_id: id });
    } catch (error) {
      if (isFailure(error) && error.reason === 'message_not_found') continue;
      toast(errorText(error));
      return;
    }
  }
  onDone?.();
}

export function removePreview({ chat_id, id }: Message): void {
  useSession().payam.api.messages.removePreview.mutate({ chat_id, message_id: id }).catch(toastError);
}

export function togglePin({ chat_id, id, pinned_at }: Message): void {
  const { pins } = useSession().payam.api;
  (pinned_at ? pins.remove : pins.add)
    .mutate({ chat_id, message_id: id })
    .then(() => announce(t(pinned_at ? 'pin.removed' : 'pin.added')), toastError);
}
