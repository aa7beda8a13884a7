import type { Chat, User } from '@payam/client';
import Bookmark from 'lucide-solid/icons/bookmark';
import Ghost from 'lucide-solid/icons/ghost';
import { Match, Switch, type JSX } from 'solid-js';
import { Avatar } from '../ui/media/Avatar.tsx';
import { chatTitle, displayName, peerOf } from './names.ts';

interface Look {
  size?: number;
  /** Whether to show the online dot. */
  presence?: boolean;
}

export function ChatAvatar(props: Look & { chat: Chat }): JSX.Element {
  return (
    <Switch
      fallback={
        <Avatar id={props.chat.id} name={chatTitle(props.chat)} image={props.chat.image} size={props.size} />
      }
    >
      <Match when={props.chat.type === 'saved'}>
        <Avatar id={0} name="" size={props.size} icon={<Bookmark />} />
      </Match>
      <Match when={props.chat.type === 'direct'}>
        <UserAvatar user={peerOf(props.chat)} size={props.size} presence={props.presence} />
      </Match>
    </Switch>
  );
}

export function UserAvatar(props: Look & { user: User | undefined }): JSX.Element {
  return (
    <Avatar
      id={props.user?.id ?? 0}
      name={displayName(props.user)}
      image={props.user?.image}
      size={props.size}
      online={props.presence && props.user?.online}
      icon={props.user?.deleted ? <Ghost /> : undefined}
    />
  );
}
