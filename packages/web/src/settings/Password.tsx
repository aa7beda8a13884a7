import type { JSX } from 'solid-js';
import { t } from '../locales/account.ts';
import { NewPasswordField } from '../profile/fields.tsx';
import { useSession } from '../session/index.ts';
import { Form, PasswordField, Submit, type FormProps } from '../ui/Form.tsx';
import { toast } from '../ui/toast.tsx';

export function Password(): JSX.Element {
  const { payam, me } = useSession();

  const change: FormProps['onSubmit'] = async (value, form) => {
    await payam.api.users.update.mutate({
      user_id: me().id,
      current_password: value('current_password'),
      password: value('password'),
    });
    form.reset();
    toast(t('password.changed'));
  };

  return (
    <Form onSubmit={change} blame={{ wrong_current_password: 'current_password' }}>
      {/* Tells a password manager whose password this is. */}
      <input hidden readOnly autocomplete="username" value={me().username ?? ''} />
      <PasswordField name="current_password" label={t('password.current')} autocomplete="current-password" />
      <NewPasswordField label={t('password.new')} />
      <Submit>{t('password.change')}</Submit>
    </Form>
  );
}
