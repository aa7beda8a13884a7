import type { JSX } from 'solid-js';
import { t } from '../locales/account.ts';
import { releaseBrowser } from '../session/account.ts';
import { useSession } from '../session/index.ts';
import { Button } from '../ui/Button.tsx';
import { confirm } from '../ui/confirm.tsx';
import { toast, toastError } from '../ui/toast.tsx';

export function DeleteAccount(): JSX.Element {
  const { payam, me } = useSession();

  const erase = async (): Promise<void> => {
    const text = t('account.delete.confirm', { username: `@${me().username ?? ''}` });
    if (
      !(await confirm({
        title: t('account.delete'),
        text,
        action: t('account.delete.forever'),
        danger: true,
      }))
    )
      return;
    await payam.api.users.delete.mutate({ user_id: me().id });
    await releaseBrowser();
    toast(t('account.deleted'));
  };

  return (
    <>
      <p>{t('account.delete.erased')}</p>
      <p>{t('account.delete.kept')}</p>
      <Button variant="danger" onClick={() => void erase().catch(toastError)}>
        {t('account.delete.mine')}
      </Button>
    </>
  );
}
