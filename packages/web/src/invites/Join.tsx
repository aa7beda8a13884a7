import { Notice } from '../ui/feedback/Notice.tsx';
import { reloadServerInfo } from '../session/server-info.ts';
import type { Outputs } from '@payam/client';
import { useLocation, useNavigate, useParams } from '@solidjs/router';
import Unlink from 'lucide-solid/icons/link-off';
import { createSignal, onMount, Show, type JSX } from 'solid-js';
import page from '../auth/AuthPage.module.css';
import { audienceOf, kindOf } from '../chats/audience.ts';
import { errorText, isFailure } from '../locales/index.ts';
import { account, claimBrowser } from '../session/account.ts';
import { payam } from '../session/payam.ts';
import { LanguageChoice } from '../shell/LanguageChoice.tsx';
import { loginPath, type LoginState } from '../shell/paths.ts';
import { Avatar } from '../ui/media/Avatar.tsx';
import { Button } from '../ui/buttons/Button.tsx';
import { textDirection } from '../locales/core/direction.ts';
import { EmptyState } from '../ui/feedback/EmptyState.tsx';
import { Form, Submit } from '../ui/forms/Form.tsx';
import { Name } from '../ui/media/Name.tsx';
import { Pending } from '../ui/loading/Pending.tsx';
import { createQuery } from '../ui/loading/query.ts';
import styles from './invites.module.css';
import { t } from '../locales/people/invites.ts';

/** The invite that a visitor chose before signing in. Not in the URL, where a link could join them unasked. */
const CHOSEN = 'joining';

interface Invitation {
  code: string;
  chat: Outputs['invites']['preview'];
  /** Undefined for a visitor who is not signed in. */
  user_id: number | undefined;
}

export default function Join(): JSX.Element {
  const params = useParams();
  reloadServerInfo();
  const navigate = useNavigate();
  const invitation = createQuery(async (): Promise<Invitation> => {
    const code = params.code ?? '';
    const [chat, user_id] = await Promise.all([payam.api.invites.preview.query({ code }), whoIsHere()]);
    return { code, chat, user_id };
  });
  const dead = (): boolean => {
    const error = invitation.error();
    return isFailure(error) && error.reason === 'invite_not_found';
  };

  return (
    <main class={`${page.page} tiled`}>
      <div class={page.card}>
        <Show
          when={!dead()}
          fallback={
            <EmptyState icon={<Unlink />} title={errorText(invitation.error())} text={t('join.ask_again')}>
              <Button onClick={() => navigate('/')}>{t('join.home')}</Button>
            </EmptyState>
          }
        >
          <Show when={invitation.data()} keyed fallback={<Pending query={invitation} />}>
            {(found) => <Preview {...found} onRefused={invitation.reload} />}
          </Show>
        </Show>
      </div>
      <LanguageChoice hideLabel />
    </main>
  );
}

function Preview(props: Invitation & { onRefused: () => void }): JSX.Element {
  const navigate = useNavigate();
  const location = useLocation();
  const [asked, setAsked] = createSignal(false);
  let card: HTMLDivElement | undefined;

  const join = async (): Promise<void> => {
    if (!props.user_id) {
      signIn(`/register?next=${encodeURIComponent(location.pathname)}`);
      return;
    }
    sessionStorage.removeItem(CHOSEN);
    try {
      const { id } = await payam.api.invites.accept.mutate({ code: props.code });
      await claimBrowser(props.user_id);
      navigate(`/chats/${id}`, { replace: true });
    } catch (error) {
      if (isFailure(error) && error.reason === 'invite_not_found') props.onRefused();
      else if (isFailure(error) && error.reason === 'join_requested') setAsked(true);
      else throw error;
    }
  };
  const signIn = (path: string): void => {
    sessionStorage.setItem(CHOSEN, props.code);
    // The login page would wave through an account that this browser remembers, but whose session is over.
    navigate(path, { state: { ended: !!account() } satisfies LoginState });
  };
  onMount(() => {
    if (props.user_id && sessionStorage.getItem(CHOSEN) === props.code)
      card?.querySelector('form')?.requestSubmit();
  });

  return (
    <div ref={(element) => (card = element)} class={styles.preview}>
      <p class={styles.muted}>{t(`join.invited.${kindOf(props.chat)}`)}</p>
      <Avatar id={props.chat.id} name={props.chat.title ?? ''} size={96} />
      <div>
        <h1>
          <Name>{props.chat.title ?? ''}</Name>
        </h1>
        <p class={styles.muted}>{audienceOf(props.chat)}</p>
      </div>
      <Show when={props.chat.description}>{(text) => <p dir={textDirection(text())}>{text()}</p>}</Show>
      <Show when={!asked()} fallback={<Asked />}>
        <Form onSubmit={join}>
          <Submit>{t(props.user_id ? joinLabel(props.chat) : 'join.register')}</Submit>
          <Button
            variant="ghost"
            onClick={() => (props.user_id ? navigate('/') : signIn(loginPath(location.pathname)))}
          >
            {t(props.user_id ? 'join.later' : 'join.login')}
          </Button>
        </Form>
      </Show>
    </div>
  );
}

function joinLabel(chat: Invitation['chat']): 'join.ask' | 'join.group' | 'join.channel' {
  return chat.approve_joins ? 'join.ask' : `join.${kindOf(chat)}`;
}

function Asked(): JSX.Element {
  const navigate = useNavigate();
  return (
    <>
      <Notice>{t('join.asked')}</Notice>
      <Button onClick={() => navigate('/')}>{t('join.home')}</Button>
    </>
  );
}

function whoIsHere(): Promise<number | undefined> {
  return payam.api.users.me.query().then(
    ({ id }) => id,
    () => undefined,
  );
}
