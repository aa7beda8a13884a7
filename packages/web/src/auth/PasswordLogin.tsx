import type { Inputs, Outputs } from '@payam/client';
import { createSignal, Show, type JSX } from 'solid-js';
import { t } from '../locales/account/sign-in.ts';
import { isFailure } from '../locales/index.ts';
import { UsernameField } from '../profile/fields.tsx';
import { PhoneField } from '../profile/phone/PhoneField.tsx';
import { payam } from '../session/payam.ts';
import { Form, PasswordField, Submit, type FormProps } from '../ui/forms/Form.tsx';
import styles from './AuthPage.module.css';
import { CodeField, createCodeStep } from './CodeField.tsx';
import { Explained } from '../ui/forms/refusal.ts';

/** Digits of any script, with what people put between them. */
const PHONE = /^[\p{Nd}\p{Pd}\p{Cf}\s+().]{7,}$/u;

export function PasswordLogin(props: { onSignedIn: (user_id: number) => Promise<void> }): JSX.Element {
  const [byPhone, setByPhone] = createSignal(false);
  const codeStep = createCodeStep();
  const who = (): string => (byPhone() ? 'phone' : 'username');

  const submit: FormProps['onSubmit'] = async (value) => {
    const proof = { password: value('password'), code: value('code') || undefined };
    const signedIn = await codeStep.unlessAsked(
      byPhone()
        ? payam.login({ phone: value('phone'), ...proof }).catch(explainWrongPair)
        : loginAs(value('username'), proof),
    );
    if (signedIn) await props.onSignedIn(signedIn.user.id);
  };

  return (
    <Form
      onSubmit={submit}
      blame={{ user_not_found: who(), invalid_phone: who(), wrong_password: 'password' }}
    >
      <div class={styles.switchable} onInput={codeStep.reset}>
        <button type="button" onClick={() => setByPhone(!byPhone())}>
          {t(byPhone() ? 'login.by_username' : 'login.by_phone')}
        </button>
        <Show when={byPhone()} fallback={<UsernameField autofocus />}>
          <PhoneField required />
        </Show>
      </div>
      <PasswordField name="password" label={t('password')} autocomplete="current-password" />
      <Show when={codeStep.asked()}>
        <CodeField focus />
      </Show>
      <Submit>{t('login')}</Submit>
    </Form>
  );
}

/** People type their number in the first box that they see. Digits alone may be a username too, so that comes first. */
async function loginAs(typed: string, proof: Inputs['auth']['login']): Promise<Outputs['auth']['login']> {
  if (!PHONE.test(typed)) return payam.login({ username: typed, ...proof });
  if (/^\s*\p{Nd}+\s*$/u.test(typed)) {
    try {
      return await payam.login({ username: typed, ...proof });
    } catch (error) {
      if (!isFailure(error) || error.reason !== 'user_not_found') throw error;
    }
  }
  return payam.login({ phone: typed, ...proof });
}

/** The server does not say whether a number has an account. */
function explainWrongPair(error: unknown): never {
  throw isFailure(error) && error.reason === 'wrong_password' ? new Explained(t('login.wrong_pair')) : error;
}
