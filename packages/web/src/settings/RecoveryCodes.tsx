import { createSignal, Show, type JSX } from 'solid-js';
import { CodeSheet } from '../auth/CodeSheet.tsx';
import { t } from '../locales/account/recovery.ts';
import { useSession } from '../session/index.ts';
import { Form, Submit, type FormProps } from '../ui/forms/Form.tsx';
import { Pending } from '../ui/loading/Pending.tsx';
import { createQuery } from '../ui/loading/query.ts';
import { ProofField } from './sign-in/ProofField.tsx';

export function RecoveryCodes(): JSX.Element {
  const { payam, me } = useSession();
  const left = createQuery(() => payam.api.recovery.codesLeft.query());
  const [codes, setCodes] = createSignal<string[]>();

  const renew: FormProps['onSubmit'] = async (value) => {
    const renewed = await payam.api.recovery.renewCodes.mutate({
      current_password: value('current_password'),
    });
    setCodes(renewed.recovery_codes);
  };

  const form = (
    <Show when={left.data()} fallback={<Pending query={left} />}>
      {(unused) => (
        <Form onSubmit={renew}>
          <p>
            <strong>{t('codes.left', { count: unused().count })}</strong>
            <br />
            {t('codes.renew.text')}
          </p>
          <ProofField />
          <Submit>{t('codes.renew')}</Submit>
        </Form>
      )}
    </Show>
  );

  return (
    <>
      <p>{t('codes.text')}</p>
      <Show when={codes()} fallback={form}>
        {(fresh) => <CodeSheet codes={fresh()} username={me().username ?? ''} />}
      </Show>
    </>
  );
}
