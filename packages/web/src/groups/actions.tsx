import { adminScreens, banAction, muteAction } from '../moderation/groups/actions.tsx';
import { roleMayAdd, type Chat, type Member, type User } from '@payam/client';
import Crown from 'lucide-solid/icons/crown';
import Link from 'lucide-solid/icons/link';
import Pencil from 'lucide-solid/icons/pencil';
import Shield from 'lucide-solid/icons/shield-check';
import ShieldOff from 'lucide-solid/icons/shield-off';
import UserMinus from 'lucide-solid/icons/user-round-minus';
import UserPlus from 'lucide-solid/icons/user-round-plus';
import { createSignal } from 'solid-js';
import { kindOf } from '../chats/audience.ts';
import { InviteLinks } from '../invites/InviteLinks.tsx';
import { t } from '../locales/people/people.ts';
import { PeoplePicker } from '../people/PeoplePicker.tsx';
import { displayName, useSession } from '../session/index.ts';
import { toastError } from '../ui/feedback/toast.tsx';
import { openForm } from '../ui/forms/FormDialog.tsx';
import { confirm } from '../ui/overlays/confirm.tsx';
import type { MenuItem } from '../ui/overlays/Menu.tsx';
import { openOverlay } from '../ui/overlays/overlays.tsx';
import { DetailsFields } from './DetailsFields.tsx';

export const rank = { member: 0, admin: 1, owner: 2 };

export function groupActions(chat: Chat): MenuItem[] {
  const kind = kindOf(chat);
  const add = { label: t(`${kind}.add`), icon: UserPlus, onSelect: () => addMembers(chat) };
  if (chat.role === 'member') return roleMayAdd(chat) && !chat.posting_muted_until ? [add] : [];
  const title = t('group.invites');
  const showLinks = (): void =>
    openOverlay((close) => <InviteLinks title={title} group_id={chat.id} onClose={close} />);
  return [
    add,
    { label: title, icon: Link, onSelect: showLinks },
    { label: t(`${kind}.edit`), icon: Pencil, onSelect: () => editDetails(chat) },
    ...adminScreens(chat),
  ];
}

/** What the reader's role lets them do to this member. */
export function memberActions(chat: Chat, member: Member): (MenuItem | false)[] {
  const { user, role } = member;
  const { groups } = useSession().payam.api;
  const target = { group_id: chat.id, user_id: user.id };
  const setRole = (next: Member['role']): unknown =>
    groups.setRole.mutate({ ...target, role: next }).catch(toastError);
  const remove = async (): Promise<void> => {
    const text = t(`${kindOf(chat)}.remove.text`, { name: displayName(user) });
    if (await confirm({ title: t(`${kindOf(chat)}.remove`), text, action: t('remove'), danger: true })) {
      await groups.removeMember.mutate(target);
    }
  };
  const handOver = async (): Promise<void> => {
    const title = t('member.hand_over');
    const text = t('member.hand_over.text', { name: displayName(user), title: chat.title ?? '' });
    if (await confirm({ title, text, action: title, danger: true })) setRole('owner');
  };
  const owner = chat.role === 'owner';
  return [
    owner &&
      role === 'member' && { label: t('member.promote'), icon: Shield, onSelect: () => setRole('admin') },
    owner &&
      role === 'admin' && { label: t('member.demote'), icon: ShieldOff, onSelect: () => setRole('member') },
    owner && { label: t('member.hand_over'), icon: Crown, onSelect: handOver },
    chat.type === 'group' && chat.role !== 'member' && role === 'member' && muteAction(chat, member),
    rank[chat.role] > rank[role] && {
      label: t(`${kindOf(chat)}.remove`),
      icon: UserMinus,
      danger: true,
      onSelect: () => remove().catch(toastError),
    },
    rank[chat.role] > rank[role] && banAction(chat, user),
  ];
}

function addMembers(chat: Chat): void {
  const { groups } = useSession().payam.api;
  const [chosen, setChosen] = createSignal<readonly User[]>([]);
  openForm({
    title: t(`${kindOf(chat)}.add`),
    action: t('add'),
    fields: () => <PeoplePicker chosen={chosen()} onChange={setChosen} exclude={chat.people} />,
    async onSubmit() {
      const people = chosen().map(({ id }) => id);
      if (people.length) await groups.update.mutate({ group_id: chat.id, people });
    },
  });
}

function editDetails(chat: Chat): void {
  const { groups } = useSession().payam.api;
  const [image, setImage] = createSignal(chat.image);
  openForm({
    title: t(`${kindOf(chat)}.edit`),
    action: t('save'),
    fields: () => <DetailsFields chat={chat} image={image()} onImage={setImage} />,
    onSubmit: (value) =>
      groups.update.mutate({
        group_id: chat.id,
        title: value('title'),
        description: value('description'),
        image: image() === chat.image ? undefined : image(),
      }),
  });
}
