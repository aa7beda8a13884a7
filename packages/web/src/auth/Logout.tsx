import { useNavigate } from '@solidjs/router';
import type { JSX } from 'solid-js';
import { t } from '../locales/account/account.ts';
import { isFailure } from '../locales/index.ts';
import { releaseBrowser } from '../session/account.ts';
import { payam } from '../session/payam.ts';
import { outboxStore } from '../session/storage.ts';
import { Button } from '../ui/buttons/Button.tsx';
import { Form, Submit } from '../ui/forms/Form.tsx';
import { createQuery } from '../ui/loading/query.ts';
import { AuthPage } from './AuthPage.tsx';

/** It asks first, because any site can link here and signing out erases drafts. */
export default function Logout(): JSX.Element {
  const navigate = useNavigate();
  const unsent = createQuery(() => outboxStore.load());

  const signOut = async (): Promise<void> => {
    await payam.logout().catch((error: unknown) => {
      const wasSignedOut = isFailure(error) && ['not_signed_in', 'session_ended'].includes(error.reason);
      if (!wasSignedOut) throw error;
    });
    await releaseBrowser();
    navigate('/login', { replace: true });
  };

  return (
    <AuthPage title={t('sign_out')} text={t(unsent.data()?.length ? 'sign_out.unsent' : 'sign_out.text')}>
      <Form onSubmit={signOut}>
        <Submit danger>{t('sign_out')}</Submit>
        <Button variant="ghost" onClick={() => navigate('/', { replace: true })}>
          {t('cancel')}
        </Button>
      </Form>
    </AuthPage>
  );
}
