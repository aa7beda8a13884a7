import type { JSX, ParentProps } from 'solid-js';
import { useOpenChatWith } from '../chats/actions.ts';
import { t } from '../locales/index.ts';
import { useSession } from '../session/index.ts';
import { toast, toastError } from '../ui/feedback/toast.tsx';
import styles from './Text.module.css';

interface MentionProps extends ParentProps {
  text: string;
  /** Unknown until the server has read the message. */
  user_id: number | undefined;
  tabindex: number;
}

export function Mention(props: MentionProps): JSX.Element {
  const { payam, live, me } = useSession();
  const openChatWith = useOpenChatWith();
  const isNamed = ({ username }: { username: string | null }): boolean =>
    username !== null && `@${username}`.toLowerCase() === props.text.toLowerCase();

  async function findByName(): Promise<number | undefined> {
    const known = [...live.state.users.values()].find(isNamed);
    return (known ?? (await payam.searchUsers(props.text.slice(1))).find(isNamed))?.id;
  }

  async function open(): Promise<void> {
    const user_id = props.user_id ?? (await findByName());
    if (user_id) openChatWith(user_id);
    else toast(t('mention.unknown', { name: props.text }));
  }

  const isMe = (): boolean => (props.user_id ? props.user_id === me().id : isNamed(me()));
  return (
    <span
      role="link"
      class={styles.mention}
      // In right-to-left text, the @ would otherwise land at the far end of its name.
      dir="auto"
      data-me={isMe() ? '' : undefined}
      tabindex={props.tabindex}
      onClick={(event) => event.defaultPrevented || void open().catch(toastError)}
      onKeyDown={(event) => event.key === 'Enter' && !event.defaultPrevented && event.currentTarget.click()}
    >
      {props.children}
    </span>
  );
}
