import { checkPassword, PayamError } from '@payam/client';
import { useLocation, useNavigate } from '@solidjs/router';
import type { JSX } from 'solid-js';
import { t } from '../locales/account/recovery.ts';
import { UsernameField } from '../profile/fields.tsx';
import { NewPasswordField } from '../profile/NewPassword.tsx';
import { payam } from '../session/payam.ts';
import { toast } from '../ui/feedback/toast.tsx';
import { Field, Form, Submit, type FormProps } from '../ui/forms/Form.tsx';
import { createQuery } from '../ui/loading/query.ts';
import { AuthPage, useEnter } from './AuthPage.tsx';

export default function Recover(): JSX.Element {
  const location = useLocation();
  const navigate = useNavigate();
  const enter = useEnter();
  const info = createQuery(() => payam.api.server.info.query());
  /** An admin's link only fills the form in. */
  const linked = (name: string): string => new URLSearchParams(location.hash.slice(1)).get(name) ?? '';

  /** A code works once, so its token is kept for the next try, should the password be refused. */
  const tokens = new Map<string, string>();
  const redeem = async (username: string, recovery_code: string): Promise<string> => {
    const key = `${username} ${recovery_code}`;
    const token =
      tokens.get(key) ?? (await payam.api.recovery.start.mutate({ username, recovery_code })).recovery_token;
    tokens.set(key, token);
    return token;
  };

  const reset: FormProps['onSubmit'] = async (value) => {
    const username = value('username');
    const password = value('password');
    const rules = info.data()?.password_rules;
    const broken = rules && checkPassword(rules, password, username).find(({ met }) => !met);
    if (broken) {
      const { reason } = broken;
      throw new PayamError({ reason, message: reason, field: 'password', limit: rules.min_length });
    }
    const recovery_token = await redeem(username, value('recovery_code'));
    await payam.api.recovery.reset.mutate({ recovery_token, password });
    toast(t('password.changed'));
    await payam.login({ username, password }).then(
      ({ user }) => enter(user.id),
      () => navigate(`/login${location.search}`, { replace: true }),
    );
  };

  return (
    <AuthPage
      title={t('recover.title')}
      text={t('recover.text')}
      other={{ question: t('recover.known'), label: t('login'), path: '/login' }}
    >
      <Form onSubmit={reset} blame={{ user_not_found: 'username', invalid_recovery_token: 'recovery_code' }}>
        <UsernameField value={linked('username')} />
        <Field
          name="recovery_code"
          label={t('recover.code')}
          hint={linked('code') ? undefined : t('recover.code.hint')}
          value={linked('code')}
          dir="ltr"
          autocapitalize="none"
          spellcheck={false}
          required
        />
        <NewPasswordField label={t('password.new')} rules={info.data()?.password_rules} replaces />
        <Submit>{t('recover.submit')}</Submit>
      </Form>
    </AuthPage>
  );
}
