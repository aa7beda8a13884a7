import { reportAction } from '../moderation/report.tsx';
import { ShareButton } from '../people/ShareButton.tsx';
import { AutoDelete } from './AutoDelete.tsx';
import { PublicLink } from './PublicLink.tsx';
import type { Chat, User } from '@payam/client';
import AtSign from 'lucide-solid/icons/at-sign';
import Info from 'lucide-solid/icons/info';
import Phone from 'lucide-solid/icons/phone';
import X from 'lucide-solid/icons/x';
import { Index, onMount, Show, type JSX } from 'solid-js';
import { Dynamic } from 'solid-js/web';
import { listActions, useChatExit } from '../chats/actions.ts';
import { audienceOf, kindOf } from '../chats/audience.ts';
import { contactActions } from '../contacts/actions.tsx';
import { groupActions } from '../groups/actions.tsx';
import { Members } from '../groups/Members.tsx';
import { textDirection } from '../locales/core/direction.ts';
import { formatLastSeen } from '../locales/format.ts';
import { t } from '../locales/people/people.ts';
import { blockAction } from '../people/blocking.ts';
import { Username } from '../people/PersonRow.tsx';
import { ProfileCard } from '../people/ProfileCard.tsx';
import { ChatAvatar, chatTitle, peerOf } from '../session/index.ts';
import { IconButton } from '../ui/buttons/IconButton.tsx';
import { PaneBody, PaneHeader } from '../ui/layout/Pane.tsx';
import { Row, walkRows } from '../ui/layout/Row.tsx';
import type { MenuItem } from '../ui/overlays/Menu.tsx';
import { SharedTabs } from './SharedTabs.tsx';
import styles from './ChatInfo.module.css';

export default function ChatInfo(props: { chat: Chat; onClose: () => void }): JSX.Element {
  const exit = useChatExit();
  const isGroup = (): boolean => props.chat.type === 'group' || props.chat.type === 'channel';
  const title = (): string => t(isGroup() ? `info.${kindOf(props.chat)}` : 'info.chat');
  const person = (): User | undefined => (peerOf(props.chat)?.deleted ? undefined : peerOf(props.chat));
  const detail = (): string => {
    if (isGroup()) return audienceOf(props.chat);
    const user = person();
    if (user) return user.blocked ? t('person.blocked') : formatLastSeen(user);
    return props.chat.type === 'saved' ? t('info.saved') : '';
  };
  let closer: HTMLButtonElement | undefined;
  onMount(() => closer?.focus());

  return (
    <section class={styles.info} aria-label={title()} onKeyDown={walkRows}>
      <PaneHeader>
        <h2>{title()}</h2>
        <IconButton ref={(button) => (closer = button)} label={t('close')} onClick={() => props.onClose()}>
          <X />
        </IconButton>
      </PaneHeader>
      <PaneBody>
        <ProfileCard
          avatar={<ChatAvatar chat={props.chat} size={96} />}
          name={chatTitle(props.chat)}
          detail={detail()}
        />
        <Tiles items={listActions(props.chat)} />
        <Show when={person()}>{(user) => <Person user={user()} />}</Show>
        <About text={props.chat.description} label={t('group.description')} />
        <PublicLink chat={props.chat} />
        <AutoDelete chat={props.chat} />
        <SharedTabs chat={props.chat} />
        <hr />
        <Show when={props.chat.type === 'group' || (isGroup() && props.chat.role !== 'member')}>
          <Show when={groupActions(props.chat).length > 0}>
            <Actions items={groupActions(props.chat)} />
            <hr />
          </Show>
          <Members chat={props.chat} />
          <hr />
        </Show>
        <Show when={person()}>
          {(user) => (
            <Actions items={[...contactActions(user()), blockAction(user()), reportAction(user())]} />
          )}
        </Show>
        <Actions items={exit(props.chat)} />
      </PaneBody>
    </section>
  );
}

function Person(props: { user: User }): JSX.Element {
  return (
    <>
      <About text={props.user.bio} label={t('bio')} />
      <Row
        as="div"
        start={<AtSign />}
        title={<Username user={props.user} />}
        detail={t('username')}
        end={<ShareButton username={props.user.username} />}
      />
      <Show when={props.user.phone}>
        <Row as="div" start={<Phone />} title={<bdi dir="ltr">{props.user.phone}</bdi>} detail={t('phone')} />
      </Show>
      <hr />
    </>
  );
}

function About(props: { text: string | null; label: string }): JSX.Element {
  return (
    <Show when={props.text}>
      {(text) => (
        <Row
          as="div"
          start={<Info />}
          title={<bdi dir={textDirection(text())}>{text()}</bdi>}
          detail={props.label}
        />
      )}
    </Show>
  );
}

function Tiles(props: { items: MenuItem[] }): JSX.Element {
  return (
    <div class={styles.tiles}>
      <Index each={props.items}>
        {(item) => (
          <button type="button" data-row onClick={() => item().onSelect()}>
            <Dynamic component={item().icon} />
            {item().label}
          </button>
        )}
      </Index>
    </div>
  );
}

function Actions(props: { items: MenuItem[] }): JSX.Element {
  return (
    <Index each={props.items}>
      {(item) => (
        <Row
          start={<Dynamic component={item().icon} />}
          title={item().label}
          danger={item().danger}
          onClick={() => item().onSelect()}
        />
      )}
    </Index>
  );
}
