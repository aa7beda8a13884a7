import type { User } from '@payam/client';
import Ban from 'lucide-solid/icons/ban';
import LockOpen from 'lucide-solid/icons/lock-open';
import { t } from '../locales/people.ts';
import { displayName, useSession } from '../session/index.ts';
import { confirm } from '../ui/confirm.tsx';
import type { MenuItem } from '../ui/Menu.tsx';
import { toastError } from '../ui/toast.tsx';

export function blockAction(user: User): MenuItem {
  const { payam, live } = useSession();
  const label = t(user.blocked ? 'person.unblock' : 'person.block');
  const toggle = async (): Promise<void> => {
    const text = t('person.block.text', { name: displayName(user) });
    if (!user.blocked && !(await confirm({ title: label, text, action: label, danger: true }))) return;
    await payam.api.blocks[user.blocked ? 'remove' : 'add'].mutate({ user_id: user.id });
    live.loadUsers([user.id]);
  };
  return {
    label,
    icon: user.blocked ? LockOpen : Ban,
    danger: !user.blocked,
    onSelect: () => toggle().catch(toastError),
  };
}
