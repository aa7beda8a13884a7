import type { JSX } from 'solid-js';
import { t } from '../locales/account/account.ts';
import { NewPasswordField } from '../profile/NewPassword.tsx';
import { useSession } from '../session/index.ts';
import { toast } from '../ui/feedback/toast.tsx';
import { Form, Submit, type FormProps } from '../ui/forms/Form.tsx';
import { ProofField } from './sign-in/ProofField.tsx';

export function Password(): JSX.Element {
  const { payam, me, info } = useSession();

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
      <ProofField />
      <NewPasswordField
        label={t('password.new')}
        rules={info()?.password_rules}
        username={me().username}
        replaces
      />
      <Submit>{t('password.change')}</Submit>
    </Form>
  );
}
