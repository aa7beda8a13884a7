import { Notice } from '../ui/feedback/Notice.tsx';
import type { Outputs, User } from '@payam/client';
import { useNavigate } from '@solidjs/router';
import SearchX from 'lucide-solid/icons/search-x';
import { createSignal, Match, Show, Switch, type JSX, type ParentProps } from 'solid-js';
import { useOpenChatWith } from '../chats/actions.ts';
import { audienceOf, kindOf } from '../chats/audience.ts';
import { textDirection } from '../locales/core/direction.ts';
import { formatLastSeen } from '../locales/format.ts';
import { errorText, isFailure } from '../locales/index.ts';
import { t } from '../locales/people/directory.ts';
import { ProfileCard } from '../people/ProfileCard.tsx';
import { ShareButton } from '../people/ShareButton.tsx';
import { displayName, UserAvatar, useSession } from '../session/index.ts';
import { Button } from '../ui/buttons/Button.tsx';
import { EmptyState } from '../ui/feedback/EmptyState.tsx';
import { toastError } from '../ui/feedback/toast.tsx';
import { Form, Submit } from '../ui/forms/Form.tsx';
import { BackButton, PaneBody, PaneHeader } from '../ui/layout/Pane.tsx';
import { Pending } from '../ui/loading/Pending.tsx';
import { createQuery } from '../ui/loading/query.ts';
import { Avatar } from '../ui/media/Avatar.tsx';
import { confirm } from '../ui/overlays/confirm.tsx';
import styles from './Directory.module.css';

type PublicGroup = Outputs['directory']['list']['items'][number];

/** Following a link changes nothing: joining and opening a chat each take a press. */
export function Profile(props: { username: string; onUnlisted: () => void }): JSX.Element {
  const { directory } = useSession().payam.api;
  const found = createQuery(() => directory.resolve.query({ username: props.username }));
  const unknown = (): boolean => {
    const error = found.error();
    return isFailure(error) && error.reason === 'username_not_found';
  };
  return (
    <section class={styles.profile}>
      <PaneHeader>
        <span class="phone-only">
          <BackButton to="/" />
        </span>
        <h2>
          <bdi dir="ltr">@{props.username}</bdi>
        </h2>
        <Show when={found.data()}>
          <ShareButton username={props.username} />
        </Show>
      </PaneHeader>
      <PaneBody>
        <Switch fallback={<Pending query={found} />}>
          <Match when={unknown()}>
            <EmptyState icon={<SearchX />} title={errorText(found.error())} />
          </Match>
          <Match when={found.data()?.user}>{(user) => <Person user={user()} />}</Match>
          <Match when={found.data()?.group}>
            {(group) => <Group group={group()} onUnlisted={props.onUnlisted} />}
          </Match>
        </Switch>
      </PaneBody>
    </section>
  );
}

function Person(props: { user: User }): JSX.Element {
  const openChatWith = useOpenChatWith();
  return (
    <Card
      avatar={<UserAvatar user={props.user} size={96} />}
      name={displayName(props.user)}
      detail={formatLastSeen(props.user)}
      about={props.user.bio}
    >
      <Button onClick={() => openChatWith(props.user.id)}>{t('directory.write')}</Button>
    </Card>
  );
}

function Group(props: { group: PublicGroup; onUnlisted: () => void }): JSX.Element {
  const { payam, live, me, view } = useSession();
  const navigate = useNavigate();
  const title = (): string => props.group.title ?? '';
  const [requested, setRequested] = createSignal<string>();
  const joined = (): boolean => props.group.joined || !!view(props.group.id);
  const label = (): string => {
    if (joined()) return t('directory.open');
    return t(props.group.approve_joins ? 'directory.ask' : `directory.join.${kindOf(props.group)}`);
  };

  async function enter(): Promise<void> {
    const group_id = props.group.id;
    try {
      if (!joined()) live.adopt(await payam.api.directory.join.mutate({ group_id }));
      navigate(`/chats/${group_id}`);
    } catch (error) {
      if (isFailure(error) && error.reason === 'join_requested') setRequested(errorText(error));
      else throw error;
    }
  }
  async function unlist(): Promise<void> {
    const [action, text] = [t('directory.unlist'), t('directory.unlist.text', { title: title() })];
    if (!(await confirm({ title: action, text, action, danger: true }))) return;
    await payam.api.directory.unlist.mutate({ group_id: props.group.id });
    props.onUnlisted();
    navigate('/directory', { replace: true });
  }

  return (
    <Card
      avatar={<Avatar id={props.group.id} name={title()} image={props.group.image} size={96} />}
      name={title()}
      detail={audienceOf(props.group)}
      about={props.group.description}
    >
      <Show when={joined() || !requested()} fallback={<Notice>{requested()}</Notice>}>
        <Form onSubmit={enter}>
          <Submit>{label()}</Submit>
        </Form>
      </Show>
      <Show when={me().role === 'admin'}>
        <Button variant="ghost" onClick={() => void unlist().catch(toastError)}>
          {t('directory.unlist')}
        </Button>
      </Show>
    </Card>
  );
}

interface CardProps extends ParentProps {
  avatar: JSX.Element;
  name: string;
  detail: string;
  about: string | null;
}

function Card(props: CardProps): JSX.Element {
  return (
    <div class={styles.card}>
      <ProfileCard avatar={props.avatar} name={props.name} detail={props.detail} />
      <Show when={props.about}>{(text) => <p dir={textDirection(text())}>{text()}</p>}</Show>
      {props.children}
    </div>
  );
}
