import type { Chat } from '@payam/client';
import UserCheck from 'lucide-solid/icons/user-round-check';
import type { JSX } from 'solid-js';
import { t } from '../../locales/moderation/groups.ts';
import { openOverlay } from '../../ui/overlays/overlays.tsx';
import styles from './JoinRequestBar.module.css';
import { JoinRequests } from './JoinRequests.tsx';

export default function JoinRequestBar(props: { chat: Chat }): JSX.Element {
  function open(): void {
    const chat = props.chat;
    openOverlay((close) => <JoinRequests chat={chat} onClose={close} />);
  }
  return (
    <button type="button" class={styles.bar} aria-haspopup="dialog" onClick={open}>
      <UserCheck size={20} />
      {t('requests.count', { count: props.chat.join_request_count })}
    </button>
  );
}
