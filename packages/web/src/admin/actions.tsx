import ShieldCheck from 'lucide-solid/icons/shield-check';
import ShieldOff from 'lucide-solid/icons/shield-off';
import { IdentityFields, takenFields } from '../profile/fields.tsx';
import { openForm } from '../ui/forms/FormDialog.tsx';
import ShieldMinus from 'lucide-solid/icons/shield-minus';
import type { Outputs } from '@payam/client';
import Ban from 'lucide-solid/icons/ban';
import Link from 'lucide-solid/icons/link';
import LogOut from 'lucide-solid/icons/log-out';
import Undo2 from 'lucide-solid/icons/undo-2';
import { t } from '../locales/admin/admin.ts';
import { formatMoment } from '../locales/measures.ts';
import { banWarning } from '../moderation/ban-warning.ts';
import { useSession } from '../session/index.ts';
import { CopyButton } from '../ui/buttons/CopyButton.tsx';
import { toastError } from '../ui/feedback/toast.tsx';
import { confirm } from '../ui/overlays/confirm.tsx';
import { Dialog, DialogActions } from '../ui/overlays/Dialog.tsx';
import type { MenuItem, MenuOptions } from '../ui/overlays/Menu.tsx';
import { openOverlay } from '../ui/overlays/overlays.tsx';
import styles from './Admin.module.css';

export type Account = Outputs['admin']['users']['list']['items'][number];

export function accountActions(account: Account, onChanged: () => void): MenuOptions['items'] {
  const { payam, me } = useSession();
  const { users } = payam.api.admin;
  const target = { user_id: account.id };
  const username = `@${account.username ?? ''}`;

  const item = (
    name: 'ban' | 'unban' | 'end_sessions' | 'recovery_link' | 'reset_totp' | 'grant' | 'revoke',
    icon: MenuItem['icon'],
    run: () => Promise<unknown>,
  ): MenuItem => {
    const label = t(name);
    const danger = name === 'ban';
    const ask = async (): Promise<void> => {
      const text = name === 'ban' ? banWarning(username) : t(`${name}.text`, { username });
      if (!(await confirm({ title: label, text, action: label, danger }))) return;
      await run();
      onChanged();
    };
    return { label, icon, danger, onSelect: () => ask().catch(toastError) };
  };

  return [
    !account.banned &&
      item('recovery_link', Link, async () => showLink(username, await users.recoveryLink.mutate(target))),
    !account.banned && item('end_sessions', LogOut, () => users.endSessions.mutate(target)),
    account.totp &&
      account.id !== me().id &&
      item('reset_totp', ShieldOff, () => users.resetTotp.mutate(target)),
    !account.banned &&
      account.role !== 'admin' &&
      item('grant', ShieldCheck, () => users.grant.mutate(target)),
    account.role === 'admin' && item('revoke', ShieldMinus, () => users.revoke.mutate(target)),
    account.banned && item('unban', Undo2, () => users.unban.mutate(target)),
    !account.banned && account.id !== me().id && item('ban', Ban, () => users.ban.mutate(target)),
  ];
}

export function createAccount(onCreated: () => void): void {
  const { users } = useSession().payam.api.admin;
  openForm({
    title: t('users.new'),
    action: t('users.create'),
    blame: takenFields,
    fields: () => (
      <>
        <p>{t('users.new.text')}</p>
        <IdentityFields />
      </>
    ),
    async onSubmit(value) {
      const created = await users.create.mutate({
        firstname: value('firstname'),
        lastname: value('lastname'),
        username: value('username'),
        phone: value('phone'),
      });
      onCreated();
      // Once this dialog has closed.
      setTimeout(() => showLink(`@${created.username}`, created));
    },
  });
}

function showLink(username: string, link: Outputs['admin']['users']['recoveryLink']): void {
  openOverlay((close) => (
    <Dialog title={t('link')} onClose={close}>
      <p>{t('link.text', { username, until: formatMoment(link.expires_at) })}</p>
      <code class={styles.link} dir="ltr">
        {link.url}
      </code>
      <DialogActions>
        <CopyButton text={link.url} />
      </DialogActions>
    </Dialog>
  ));
}
