import { AnonymousChat, type AnonymousStatus } from '@payam/client';
import { useNavigate } from '@solidjs/router';
import Database from 'lucide-solid/icons/database';
import Eraser from 'lucide-solid/icons/eraser';
import LockOpen from 'lucide-solid/icons/lock-open';
import MessageCircleOff from 'lucide-solid/icons/message-circle-off';
import MessagesSquare from 'lucide-solid/icons/messages-square';
import VenetianMask from 'lucide-solid/icons/venetian-mask';
import { For, Match, Show, Switch, type JSX } from 'solid-js';
import { AuthPage } from '../auth/AuthPage.tsx';
import { locale } from '../locales/index.ts';
import { payam } from '../session/payam.ts';
import { Button } from '../ui/buttons/Button.tsx';
import { EmptyState } from '../ui/feedback/EmptyState.tsx';
import { Field, Form, Submit } from '../ui/forms/Form.tsx';
import { Pending } from '../ui/loading/Pending.tsx';
import { createQuery } from '../ui/loading/query.ts';
import { aboutPages, aboutPath, aboutTitles } from '../locales/about/pages.ts';
import { loadStoredChat, storeChat } from './stored-chat.ts';
import styles from './Start.module.css';
import { t } from '../locales/anonymous/chat.ts';

const FACTS = [
  [VenetianMask, 'fact.account'],
  [Database, 'fact.server'],
  [Eraser, 'fact.tab'],
  [LockOpen, 'fact.encryption'],
] as const;

/** With a `code` it is the invitation page, which uses the code only when its button is pressed. */
export function Start(props: { code?: string }): JSX.Element {
  const navigate = useNavigate();
  const info = createQuery(() => payam.api.server.info.query());
  const off = (): boolean => info.data()?.anonymous_chats === false;
  return (
    <AuthPage
      title={t('anonymous.title')}
      text={t(props.code && !off() ? 'anonymous.invited' : 'anonymous.tagline')}
      other={
        off() ? undefined : { question: t('anonymous.member'), label: t('anonymous.login'), path: '/login' }
      }
    >
      <Switch fallback={<Pending query={info} />}>
        <Match when={off()}>
          <EmptyState icon={<MessageCircleOff />} title={t('off')} text={t('off.text')}>
            <Button onClick={() => navigate('/login')}>{t('anonymous.login')}</Button>
          </EmptyState>
        </Match>
        <Match when={loadStoredChat()}>
          <EmptyState icon={<MessagesSquare />} title={t('held')} text={t('held.text')}>
            <Button onClick={() => navigate('/anonymous/chat')}>{t('held.return')}</Button>
          </EmptyState>
        </Match>
        <Match when={info.data()}>
          <Entry code={props.code} />
          <ul class={styles.facts} aria-label={t('facts')}>
            <For each={FACTS}>
              {([Icon, fact]) => (
                <li>
                  <Icon size={18} />
                  {t(fact)}
                </li>
              )}
            </For>
          </ul>
        </Match>
      </Switch>
      <nav class={styles.about} aria-label={t('about')}>
        <For each={aboutPages}>
          {(page) => (
            <a href={aboutPath(page, locale())} rel="external">
              {aboutTitles[page][locale()]}
            </a>
          )}
        </For>
        <a href={info.data()?.source_url ?? `${aboutPath('licence', locale())}#source`} rel="external">
          {t('source')}
        </a>
      </nav>
    </AuthPage>
  );
}

function Entry(props: { code?: string }): JSX.Element {
  const navigate = useNavigate();
  const enter = ({ tokens }: AnonymousChat, status: AnonymousStatus): void => {
    storeChat({ tokens, status, lines: [] });
    navigate('/anonymous/chat', { replace: !!props.code });
  };
  const create = async (): Promise<void> => enter(await AnonymousChat.create(location.origin), 'draft');
  const join = async (value: (name: string) => string): Promise<void> =>
    enter(await AnonymousChat.join(location.origin, props.code ?? value('chat_token')), 'ready');

  return (
    <Show
      when={!props.code}
      fallback={
        <Form onSubmit={join}>
          <Submit>{t('start.join')}</Submit>
          <Button variant="ghost" onClick={() => navigate('/anonymous')}>
            {t('start.own')}
          </Button>
        </Form>
      }
    >
      <Form onSubmit={create}>
        <Submit>{t('start.create')}</Submit>
      </Form>
      <p class={styles.or}>{t('start.or')}</p>
      <Form onSubmit={join}>
        <Field
          name="chat_token"
          label={t('start.code')}
          required
          dir="ltr"
          autocapitalize="none"
          spellcheck={false}
        />
        <Submit>{t('start.join')}</Submit>
      </Form>
    </Show>
  );
}
