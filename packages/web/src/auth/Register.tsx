import type { Outputs } from '@payam/client';
import { useSearchParams } from '@solidjs/router';
import { createSignal, onMount, Show, type JSX } from 'solid-js';
import { t } from '../locales/account/recovery.ts';
import { IdentityFields, takenFields } from '../profile/fields.tsx';
import { NewPasswordField } from '../profile/NewPassword.tsx';
import { PhotoPicker } from '../profile/PhotoPicker.tsx';
import { claimBrowser } from '../session/account.ts';
import { payam } from '../session/payam.ts';
import { Button } from '../ui/buttons/Button.tsx';
import { Form, Submit } from '../ui/forms/Form.tsx';
import { createQuery } from '../ui/loading/query.ts';
import { AuthPage, useEnter } from './AuthPage.tsx';
import { CodeSheet } from './CodeSheet.tsx';
import { OidcLogin } from './OidcLogin.tsx';

type Registered = Pick<Outputs['auth']['register'], 'user' | 'recovery_codes'>;

/** Someone who is on their way to a group may come in by its link, even where registration is closed. */
export default function Register(): JSX.Element {
  const [search] = useSearchParams();
  const groupLink = createQuery(async () => {
    const code = /^\/join\/(\w+)/.exec(String(search.next))?.[1];
    if (!code) return undefined;
    await payam.api.invitations.check.mutate({ code });
    return code;
  });
  return (
    <Show when={!groupLink.loading()}>
      <NewAccount invitation={groupLink.data()} login="/login" />
    </Show>
  );
}

interface NewAccountProps {
  invitation?: string;
  title?: string;
  text?: string;
  /** The path for someone who has an account. */
  login?: string;
  /** Where to go on to, in place of `?next=`. */
  next?: string;
}

export function NewAccount(props: NewAccountProps): JSX.Element {
  const info = createQuery(() => payam.api.server.info.query());
  const closed = (): boolean => !props.invitation && info.data()?.registration_open === false;
  const [search] = useSearchParams();
  const [image, setImage] = createSignal<string | null>(null);
  const [registered, setRegistered] = createSignal<Registered>();

  const register = async (value: (name: string) => string): Promise<void> => {
    const { user, recovery_codes } = await payam.register({
      firstname: value('firstname'),
      lastname: value('lastname').trim() || undefined,
      username: value('username'),
      phone: value('phone'),
      password: value('password'),
      image: image() ?? undefined,
      invitation: props.invitation,
    });
    await claimBrowser(user.id);
    setRegistered({ user, recovery_codes });
  };

  const form = (
    <AuthPage
      title={props.title ?? t(closed() ? 'register.closed' : 'register.title')}
      text={closed() ? t('register.closed.text') : props.text}
      other={
        props.login ? { question: t('register.known'), label: t('login'), path: props.login } : undefined
      }
    >
      <Show when={!closed() && info.data()?.oidc}>
        <OidcLogin info={info.data()} next={props.next ?? search.next} invitation={props.invitation} />
      </Show>
      <Show when={!closed() && info.data()?.passwords_enabled !== false}>
        <Form onSubmit={register} blame={takenFields}>
          <PhotoPicker image={image()} size={52} onChange={setImage} />
          <IdentityFields />
          <NewPasswordField label={t('password')} rules={info.data()?.password_rules} />
          <Submit>{t('register')}</Submit>
        </Form>
      </Show>
    </AuthPage>
  );

  return (
    <Show when={registered()} fallback={form}>
      {(account) => <SaveCodes {...account()} next={props.next} />}
    </Show>
  );
}

function SaveCodes(props: Registered & Pick<NewAccountProps, 'next'>): JSX.Element {
  const enter = useEnter();
  onMount(() => scrollTo(0, 0));
  return (
    <AuthPage title={t('codes.title')} text={t('codes.text')}>
      <CodeSheet codes={props.recovery_codes} username={props.user.username ?? ''} />
      <Button onClick={() => void enter(props.user.id, props.next)}>{t('codes.continue')}</Button>
    </AuthPage>
  );
}
