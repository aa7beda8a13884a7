import type { User } from '@payam/client';
import { Show, splitProps, type JSX } from 'solid-js';
import { formatLastSeen } from '../locales/format.ts';
import { displayName, UserAvatar, useSession } from '../session/index.ts';
import { Row, type RowProps } from '../ui/layout/Row.tsx';
import { Name } from '../ui/media/Name.tsx';

interface PersonRowProps extends Omit<RowProps, 'start' | 'title' | 'detail'> {
  user: User;
  detail: 'username' | 'presence';
}

export function PersonRow(props: PersonRowProps): JSX.Element {
  const [own, rest] = splitProps(props, ['user', 'detail']);
  const session = useSession();
  const user = (): User => session.user(own.user.id) ?? own.user;
  return (
    <Row
      start={<UserAvatar user={user()} size={44} presence={own.detail === 'presence'} />}
      title={<Name class="truncated">{displayName(user())}</Name>}
      detail={
        <Show when={own.detail === 'username'} fallback={formatLastSeen(user())}>
          <Username user={user()} />
        </Show>
      }
      {...rest}
    />
  );
}

export function Username(props: { user: User }): JSX.Element {
  return <bdi dir="ltr">@{props.user.username}</bdi>;
}
