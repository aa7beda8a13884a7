import { useLocation, useNavigate, useParams } from '@solidjs/router';
import { Show, type JSX } from 'solid-js';
import { AuthPage } from '../auth/AuthPage.tsx';
import { NewAccount } from '../auth/Register.tsx';
import { locale } from '../locales/index.ts';
import { t } from '../locales/people/invitations.ts';
import { givenName } from '../session/server-info.ts';
import { loginPath } from '../shell/paths.ts';
import { Form, Submit } from '../ui/forms/Form.tsx';
import { CheckedCode } from './CheckedCode.tsx';

/** Where an invitation's link leads. */
export default function Invited(): JSX.Element {
  const params = useParams();
  const location = useLocation();
  const navigate = useNavigate();
  const code = (): string => params.code ?? '';
  const title = (): string => t('invited', { name: givenName() ?? t('payam') });

  return (
    <CheckedCode code={code()} kind="invitation" dead={{ title: t('dead'), text: t('dead.text') }}>
      {({ groups, accept }) => {
        const titles = groups.map((group) => group.title ?? '');
        const text = (): string | undefined =>
          titles.length > 0
            ? t('invited.groups', { groups: new Intl.ListFormat(locale()).format(titles) })
            : undefined;
        const next = groups[0] ? `/chats/${groups[0].id}` : '/';
        const goOn = (): void => navigate(next, { replace: true });
        return (
          <Show
            when={accept}
            fallback={
              <NewAccount
                invitation={code()}
                title={title()}
                text={text()}
                login={loginPath(location.pathname)}
                next={next}
              />
            }
          >
            <AuthPage title={title()} text={text() ?? t('invited.already')}>
              <Form onSubmit={() => accept?.().then(goOn) ?? Promise.resolve()}>
                <Submit>{t('invited.continue')}</Submit>
              </Form>
            </AuthPage>
          </Show>
        );
      }}
    </CheckedCode>
  );
}
