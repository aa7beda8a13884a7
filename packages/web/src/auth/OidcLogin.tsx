import Building from 'lucide-solid/icons/building';
import type { JSX } from 'solid-js';
import { providerName, t } from '../locales/account/sign-in.ts';
import { payam } from '../session/payam.ts';
import type { ServerInfo } from '../session/server-info.ts';
import { nextPath } from '../shell/paths.ts';
import { Form, Submit } from '../ui/forms/Form.tsx';
import { goToProvider } from './oidc.ts';

interface OidcLoginProps {
  info: ServerInfo | undefined;
  next: unknown;
  invitation?: string;
}

export function OidcLogin(props: OidcLoginProps): JSX.Element {
  const begin = async (): Promise<void> => {
    const next = nextPath(props.next, location.origin);
    const invitation = props.invitation;
    goToProvider(await payam.api.oidc.beginLogin.mutate(), { purpose: 'login', next, invitation });
  };
  return (
    <Form onSubmit={begin}>
      <Submit secondary={props.info?.passwords_enabled}>
        <Building size={20} />
        {t('oidc.login', { provider: providerName(props.info) })}
      </Submit>
    </Form>
  );
}
