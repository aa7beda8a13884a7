import { Show, type JSX } from 'solid-js';
import { goToProvider } from '../../auth/oidc.ts';
import { providerName, t } from '../../locales/account/sign-in.ts';
import { useSession } from '../../session/index.ts';
import { Form, Submit, type FormProps } from '../../ui/forms/Form.tsx';
import { Pending } from '../../ui/loading/Pending.tsx';
import { createQuery } from '../../ui/loading/query.ts';
import { ProofField } from './ProofField.tsx';

export function SingleSignOn(): JSX.Element {
  const { payam, info } = useSession();
  const methods = createQuery(() => payam.api.auth.methods.query());
  const named = (): { provider: string } => ({ provider: providerName(info()) });

  const link: FormProps['onSubmit'] = async (value) => {
    const begun = await payam.api.oidc.beginLink.mutate({ current_password: value('current_password') });
    goToProvider(begun, { purpose: 'link', next: location.pathname });
  };
  const unlink: FormProps['onSubmit'] = (value) =>
    payam.api.oidc.unlink.mutate({ current_password: value('current_password') }).then(methods.reload);

  const offer = (): JSX.Element => (
    <Form onSubmit={link}>
      <p>{t('oidc.unlinked', named())}</p>
      <ProofField />
      <Submit>{t('oidc.link')}</Submit>
    </Form>
  );

  return (
    <Show when={methods.data()} fallback={<Pending query={methods} />}>
      {(mine) => (
        <Show when={mine().oidc} fallback={offer()}>
          <p>{t('oidc.linked', named())}</p>
          <Show when={mine().password && info()?.passwords_enabled}>
            <Form onSubmit={unlink}>
              <ProofField />
              <Submit danger>{t('oidc.unlink')}</Submit>
            </Form>
          </Show>
        </Show>
      )}
    </Show>
  );
}
