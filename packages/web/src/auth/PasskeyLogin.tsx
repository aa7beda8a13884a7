import Fingerprint from 'lucide-solid/icons/fingerprint-pattern';
import { createSignal, Show, type JSX } from 'solid-js';
import { t } from '../locales/account/passkeys.ts';
import { Button } from '../ui/buttons/Button.tsx';
import { Notice } from '../ui/feedback/Notice.tsx';
import { refusalText } from '../ui/forms/refusal.ts';
import { loginWithPasskey } from './passkeys.ts';

export function PasskeyLogin(props: { onSignedIn: (user_id: number) => Promise<void> }): JSX.Element {
  const [busy, setBusy] = createSignal(false);
  const [error, setError] = createSignal<unknown>();

  const login = async (): Promise<void> => {
    setBusy(true);
    setError(undefined);
    try {
      await props.onSignedIn((await loginWithPasskey()).id);
    } catch (thrown) {
      setError(thrown);
    }
    setBusy(false);
  };

  return (
    <>
      <Button variant="secondary" busy={busy()} onClick={() => busy() || void login()}>
        <Show when={!busy()}>
          <Fingerprint size={20} />
        </Show>
        {t('passkey.login')}
      </Button>
      <Show when={error()}>
        <Notice danger>{refusalText(error())}</Notice>
      </Show>
    </>
  );
}
