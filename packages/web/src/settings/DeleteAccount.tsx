import type { Inputs } from '@payam/client';
import Fingerprint from 'lucide-solid/icons/fingerprint-pattern';
import { Show, type JSX } from 'solid-js';
import { askPasskey, passkeyObstacle } from '../auth/passkeys.ts';
import { t } from '../locales/account/account.ts';
import { releaseBrowser } from '../session/account.ts';
import { useSession } from '../session/index.ts';
import { Button } from '../ui/buttons/Button.tsx';
import { toast } from '../ui/feedback/toast.tsx';
import { Form, Submit } from '../ui/forms/Form.tsx';
import { createQuery } from '../ui/loading/query.ts';
import { confirm } from '../ui/overlays/confirm.tsx';
import { ProofField } from './sign-in/ProofField.tsx';

export function DeleteAccount(): JSX.Element {
  const { payam, me } = useSession();
  const passkeys = createQuery(() => payam.api.passkeys.list.query());

  /** An open browser is not enough: whoever sits at it must show that the account is theirs. */
  const erase = async (proof: Inputs['auth']['confirm']): Promise<void> => {
    await payam.api.auth.confirm.mutate(proof);
    const text = t('account.delete.confirm', { username: `@${me().username ?? ''}` });
    const action = t('account.delete.forever');
    if (!(await confirm({ title: t('account.delete'), text, action, danger: true }))) return;
    await payam.api.users.delete.mutate({ user_id: me().id });
    await releaseBrowser();
    toast(t('account.deleted'));
  };
  const eraseWithPasskey = async (): Promise<void> => erase({ credential: await askPasskey() });

  return (
    <>
      <p>{t('account.delete.erased')}</p>
      <p>{t('account.delete.kept')}</p>
      <Form onSubmit={(value) => erase({ current_password: value('current_password') })}>
        <ProofField />
        <Submit danger>{t('account.delete.mine')}</Submit>
      </Form>
      <Show when={passkeys.data()?.items.length && !passkeyObstacle()}>
        <Form onSubmit={eraseWithPasskey}>
          <Button type="submit" variant="secondary">
            <Fingerprint size={20} />
            {t('account.delete.passkey')}
          </Button>
        </Form>
      </Show>
    </>
  );
}
