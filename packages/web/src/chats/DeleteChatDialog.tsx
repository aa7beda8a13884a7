import type { Chat } from '@payam/client';
import { createSignal, type JSX, Show } from 'solid-js';
import { t } from '../locales/index.ts';
import { chatTitle, useSession } from '../session/index.ts';
import { Choice } from '../ui/forms/Choice.tsx';
import { FormDialog } from '../ui/forms/FormDialog.tsx';
import { isBlockedByPeer } from './rights.ts';

const SCOPES = ['me', 'everyone'] as const;
type Scope = (typeof SCOPES)[number];

interface Props {
  chat: Chat;
  onDeleted: () => void;
  onClose: () => void;
}

/** Deletes a direct chat for the reader or for both. The choice that takes nothing from the other comes first. */
export default function DeleteChatDialog(props: Props): JSX.Element {
  const { payam } = useSession();
  const [scope, setScope] = createSignal<Scope>('me');
  const isAlone = (): boolean => props.chat.member_count === 1;
  const mayChoose = (): boolean => !isAlone() && !isBlockedByPeer(props.chat);

  async function submit(): Promise<void> {
    await payam.api.chats.delete.mutate({ chat_id: props.chat.id, for: isAlone() ? 'everyone' : scope() });
    props.onDeleted();
  }

  const text = (): string => {
    const name = chatTitle(props.chat);
    if (isAlone()) return t('chat.delete_alone.text');
    return t(scope() === 'me' ? 'chat.delete_mine.text' : 'chat.delete.text', { name });
  };

  return (
    <FormDialog
      title={t('chat.delete')}
      action={t('chat.delete')}
      danger
      onSubmit={submit}
      onClose={props.onClose}
    >
      <Show when={mayChoose()}>
        <Choice label={t('chat.delete.for')} hideLabel options={SCOPES} value={scope()} onChange={setScope}>
          {(option) => t(`chat.delete.for_${option}`)}
        </Choice>
      </Show>
      <p aria-live="polite">{text()}</p>
    </FormDialog>
  );
}
