import type { User } from '@payam/client';
import Ban from 'lucide-solid/icons/ban';
import LockOpen from 'lucide-solid/icons/lock-open';
import { t } from '../locales/people/people.ts';
import { displayName, useSession } from '../session/index.ts';
import { toastError } from '../ui/feedback/toast.tsx';
import { confirm } from '../ui/overlays/confirm.tsx';
import type { MenuItem } from '../ui/overlays/Menu.tsx';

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
