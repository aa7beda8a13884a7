import type { Chat, Member, User } from '@payam/client';
import Pencil from 'lucide-solid/icons/pencil';
import Shield from 'lucide-solid/icons/shield-check';
import ShieldOff from 'lucide-solid/icons/shield-off';
import UserMinus from 'lucide-solid/icons/user-round-minus';
import UserPlus from 'lucide-solid/icons/user-round-plus';
import { createSignal } from 'solid-js';
import { t } from '../locales/people.ts';
import { PeoplePicker } from '../people/PeoplePicker.tsx';
import { displayName, useSession } from '../session/index.ts';
import { confirm } from '../ui/confirm.tsx';
import { Field } from '../ui/Form.tsx';
import { openForm } from '../ui/FormDialog.tsx';
import type { MenuItem } from '../ui/Menu.tsx';
import { toastError } from '../ui/toast.tsx';

export const rank = { member: 0, admin: 1, owner: 2 };

export function groupActions(chat: Chat): MenuItem[] {
  const add = { label: t('group.add'), icon: UserPlus, onSelect: () => addMembers(chat) };
  const rename = { label: t('group.rename'), icon: Pencil, onSelect: () => renameGroup(chat) };
  return chat.role === 'member' ? [add] : [add, rename];
}

/** What the reader's role lets them do to this member. */
export function memberActions(chat: Chat, { user, role }: Member): (MenuItem | false)[] {
  const { groups } = useSession().payam.api;
  const target = { group_id: chat.id, user_id: user.id };
  const setRole = (next: 'admin' | 'member'): unknown =>
    groups.setRole.mutate({ ...target, role: next }).catch(toastError);
  const remove = async (): Promise<void> => {
    const text = t('member.remove.text', { name: displayName(user) });
    if (await confirm({ title: t('member.remove'), text, action: t('remove'), danger: true })) {
      await groups.removeMember.mutate(target);
    }
  };
  const owner = chat.role === 'owner';
  return [
    owner &&
      role === 'member' && { label: t('member.promote'), icon: Shield, onSelect: () => setRole('admin') },
    owner &&
      role === 'admin' && { label: t('member.demote'), icon: ShieldOff, onSelect: () => setRole('member') },
    rank[chat.role] > rank[role] && {
      label: t('member.remove'),
      icon: UserMinus,
      danger: true,
      onSelect: () => remove().catch(toastError),
    },
  ];
}

function addMembers(chat: Chat): void {
  const { groups } = useSession().payam.api;
  const [chosen, setChosen] = createSignal<readonly User[]>([]);
  openForm({
    title: t('group.add'),
    action: t('add'),
    fields: () => <PeoplePicker chosen={chosen()} onChange={setChosen} exclude={chat.people} />,
    async onSubmit() {
      const people = chosen().map(({ id }) => id);
      if (people.length) await groups.update.mutate({ group_id: chat.id, people });
    },
  });
}

function renameGroup(chat: Chat): void {
  const { groups } = useSession().payam.api;
  openForm({
    title: t('group.rename'),
    action: t('save'),
    fields: () => <Field name="title" label={t('group.name')} value={chat.title ?? ''} required />,
    onSubmit: (value) => groups.update.mutate({ group_id: chat.id, title: value('title') }),
  });
}
