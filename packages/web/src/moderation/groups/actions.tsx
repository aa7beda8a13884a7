import type { Chat, Member, User } from '@payam/client';
import Ban from 'lucide-solid/icons/ban';
import MessageCircle from 'lucide-solid/icons/message-circle';
import MessageCircleOff from 'lucide-solid/icons/message-circle-off';
import ScrollText from 'lucide-solid/icons/scroll-text';
import SlidersHorizontal from 'lucide-solid/icons/sliders-horizontal';
import UserCheck from 'lucide-solid/icons/user-round-check';
import { createSignal, type Component } from 'solid-js';
import { formatSpan } from '../../locales/format.ts';
import { t } from '../../locales/moderation/groups.ts';
import { displayName, useSession } from '../../session/index.ts';
import { toastError } from '../../ui/feedback/toast.tsx';
import { openForm } from '../../ui/forms/FormDialog.tsx';
import { Select, valueIn } from '../../ui/forms/Select.tsx';
import { Toggle } from '../../ui/forms/Toggle.tsx';
import type { MenuItem } from '../../ui/overlays/Menu.tsx';
import { openOverlay } from '../../ui/overlays/overlays.tsx';
import { Bans } from './Bans.tsx';
import { GroupLog } from './GroupLog.tsx';
import { JoinRequests } from './JoinRequests.tsx';
import { Rules } from './Rules.tsx';

const MUTE_SECONDS = [600, 3600, 86_400, 7 * 86_400, 30 * 86_400];

/** The screens that a group's admins keep order with. */
export function adminScreens(chat: Chat): MenuItem[] {
  const open = (Screen: Component<{ chat: Chat; onClose: () => void }>) => (): void =>
    openOverlay((close) => <Screen chat={chat} onClose={close} />);
  const requests = { label: t('requests'), icon: UserCheck, onSelect: open(JoinRequests) };
  return [
    { label: t('rules'), icon: SlidersHorizontal, onSelect: open(Rules) },
    ...(chat.approve_joins || chat.join_request_count > 0 ? [requests] : []),
    { label: t('bans'), icon: Ban, onSelect: open(Bans) },
    { label: t('log'), icon: ScrollText, onSelect: open(GroupLog) },
  ];
}

export function muteAction(chat: Chat, { user, posting_muted_until }: Member): MenuItem {
  const { mutes } = useSession().payam.api;
  const target = { group_id: chat.id, user_id: user.id };
  if (posting_muted_until) {
    return {
      label: t('unmute'),
      icon: MessageCircle,
      onSelect: () => mutes.remove.mutate(target).catch(toastError),
    };
  }
  const spans = MUTE_SECONDS.map((seconds) => ({ id: seconds, name: formatSpan(seconds) }));
  const ask = (): void =>
    openForm({
      title: t('mute.title', { name: displayName(user) }),
      action: t('mute'),
      fields: () => (
        <>
          <p>{t('mute.text')}</p>
          <Select name="span" label={t('mute.span')} options={spans} chosen={3600} />
        </>
      ),
      onSubmit: (_value, form) => mutes.add.mutate({ ...target, expires_in: Number(valueIn(form, 'span')) }),
    });
  return { label: t('mute'), icon: MessageCircleOff, onSelect: ask };
}

export function banAction(chat: Chat, user: User): MenuItem {
  return { label: t('ban'), icon: Ban, danger: true, onSelect: () => askToBan(chat, user) };
}

export function askToBan(chat: Chat, user: User): void {
  const { bans } = useSession().payam.api;
  const [withMessages, setWithMessages] = createSignal(false);
  openForm({
    title: t('ban.title', { name: displayName(user) }),
    action: t('ban'),
    danger: true,
    fields: () => (
      <>
        <p>{t('ban.text')}</p>
        <Toggle
          label={t('ban.delete')}
          hint={t('ban.delete.hint')}
          checked={withMessages()}
          onChange={setWithMessages}
        />
      </>
    ),
    onSubmit: () => bans.add.mutate({ group_id: chat.id, user_id: user.id, delete_messages: withMessages() }),
  });
}
