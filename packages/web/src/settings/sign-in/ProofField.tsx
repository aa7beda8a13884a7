import { Match, Switch, type JSX } from 'solid-js';
import { goToProvider } from '../../auth/oidc.ts';
import { providerName, t } from '../../locales/account/sign-in.ts';
import { CurrentPasswordField } from '../../profile/fields.tsx';
import { useSession } from '../../session/index.ts';
import { Button } from '../../ui/buttons/Button.tsx';
import { Notice } from '../../ui/feedback/Notice.tsx';
import { toastError } from '../../ui/feedback/toast.tsx';
import { createQuery } from '../../ui/loading/query.ts';

/** Asks for the current password or, of someone who signs in without one, for a fresh sign-in at the provider. */
export function ProofField(): JSX.Element {
  const { payam, me, info } = useSession();
  const methods = createQuery(async () => (info()?.oidc ? payam.api.auth.methods.query() : undefined));
  const usesProvider = (): boolean => {
    const mine = methods.data();
    return !!mine?.oidc && !(mine.password && info()?.passwords_enabled);
  };
  const confirm = async (): Promise<void> =>
    goToProvider(await payam.api.oidc.beginConfirm.mutate(), { purpose: 'confirm', next: location.pathname });

  return (
    <Switch fallback={<CurrentPasswordField username={me().username} />}>
      <Match when={methods.data()?.confirmed}>
        <Notice>{t('oidc.confirmed')}</Notice>
      </Match>
      <Match when={usesProvider()}>
        <Button variant="secondary" onClick={() => void confirm().catch(toastError)}>
          {t('oidc.confirm', { provider: providerName(info()) })}
        </Button>
      </Match>
    </Switch>
  );
}
