import { createSignal, type JSX } from 'solid-js';
import { t } from '../locales/account.ts';
import { IdentityFields, NewPasswordField, takenFields } from '../profile/fields.tsx';
import { PhotoPicker } from '../profile/PhotoPicker.tsx';
import { payam } from '../session/payam.ts';
import { Form, Submit } from '../ui/Form.tsx';
import { AuthPage, useEnter } from './AuthPage.tsx';

export default function Register(): JSX.Element {
  const enter = useEnter();
  const [image, setImage] = createSignal<string | null>(null);

  const register = async (value: (name: string) => string): Promise<void> => {
    const { user } = await payam.register({
      firstname: value('firstname'),
      lastname: value('lastname').trim() || undefined,
      username: value('username'),
      phone: value('phone'),
      password: value('password'),
      image: image() ?? undefined,
    });
    await enter(user.id);
  };

  return (
    <AuthPage
      title={t('register.title')}
      other={{ question: t('register.known'), label: t('login'), path: '/login' }}
    >
      <Form onSubmit={register} blame={takenFields}>
        <PhotoPicker image={image()} size={52} onChange={setImage} />
        <IdentityFields />
        <NewPasswordField label={t('password')} />
        <Submit>{t('register')}</Submit>
      </Form>
    </AuthPage>
  );
}
