import { useNavigate } from '@solidjs/router';
import { createSignal, Match, onMount, Switch, type JSX } from 'solid-js';
import { t } from '../locales/account/sign-in.ts';
import { claimBrowser } from '../session/account.ts';
import { payam } from '../session/payam.ts';
import { Splash } from '../shell/DeadEnds.tsx';
import { loginPath, nextPath } from '../shell/paths.ts';
import { Button } from '../ui/buttons/Button.tsx';
import { Form, Submit } from '../ui/forms/Form.tsx';
import { refusalText } from '../ui/forms/refusal.ts';
import { AuthPage } from './AuthPage.tsx';
import { CodeField, createCodeStep } from './CodeField.tsx';
import { takeErrand } from './oidc.ts';

/** Where the provider sends the browser back to. */
export default function OidcReturn(): JSX.Element {
  const navigate = useNavigate();
  const errand = takeErrand();
  const answer = location.search;
  const next = nextPath(errand?.next, location.origin);
  const codeStep = createCodeStep();
  const [failure, setFailure] = createSignal<unknown>(errand ? undefined : { reason: 'oidc_failed' });

  const finish = async (code?: string): Promise<void> => {
    if (!errand) return;
    const { purpose, flow, invitation } = errand;
    if (purpose === 'login') {
      const signedIn = await codeStep.unlessAsked(payam.loginWithOidc({ flow, answer, invitation, code }));
      if (!signedIn) return;
      await claimBrowser(signedIn.user.id);
    } else await payam.api.oidc[purpose].mutate({ flow, answer });
    navigate(next, { replace: true });
  };
  onMount(() => void finish().catch(setFailure));

  const goBack = (): void =>
    navigate(errand && errand.purpose !== 'login' ? next : loginPath(next), { replace: true });

  return (
    <Switch fallback={<Splash />}>
      <Match when={failure()}>
        <AuthPage title={t('oidc.failed')} text={refusalText(failure())}>
          <Button onClick={goBack}>{t('oidc.back')}</Button>
        </AuthPage>
      </Match>
      <Match when={codeStep.asked()}>
        <AuthPage title={t('totp')} text={t('totp.asked')}>
          <Form onSubmit={(value) => finish(value('code'))}>
            <CodeField focus />
            <Submit>{t('login')}</Submit>
            <Button variant="ghost" onClick={goBack}>
              {t('cancel')}
            </Button>
          </Form>
        </AuthPage>
      </Match>
    </Switch>
  );
}
