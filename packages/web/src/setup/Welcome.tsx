import type { Outputs } from '@payam/client';
import { useNavigate } from '@solidjs/router';
import { createSignal, Match, onMount, Show, Switch, type JSX } from 'solid-js';
import {
  DEFAULT_LENGTH,
  LanguageRow,
  MessageLengthRow,
  PhoneRegionRow,
  SUGGESTED_LENGTH,
} from '../admin/settings/choices.tsx';
import { NameRow, PictureRow, SettingRows, SwitchRow, useSettings } from '../admin/settings/rows.tsx';
import { AuthPage } from '../auth/AuthPage.tsx';
import { InvitationLink } from '../invitations/InvitationLink.tsx';
import { t } from '../locales/admin/setup.ts';
import { useSession } from '../session/index.ts';
import { Button } from '../ui/buttons/Button.tsx';
import { Field, Form, Submit } from '../ui/forms/Form.tsx';
import { createQuery } from '../ui/loading/query.ts';
import styles from './Welcome.module.css';

/** Remembered, so that a reload does not undo the choice of the default. */
const SUGGESTED = 'length_suggested';
const FIRST_INVITATION = { max_uses: 25, expires_in: 7 * 86_400 };

type Invitation = Outputs['invitations']['create'];

/** The steps that follow the first admin's account. Each row saves as it is changed, as in the admin area. */
export default function Welcome(): JSX.Element {
  const navigate = useNavigate();
  const [step, setStep] = createSignal<'server' | 'people'>('server');
  const [invitation, setInvitation] = createSignal<Invitation>();

  return (
    <div class={styles.scroller}>
      <SettingRows>
        <SuggestLength />
        <Switch>
          <Match when={invitation()}>
            {(made) => (
              <AuthPage title={t('invite')} text={t('invite.text')}>
                <InvitationLink url={made().url} limits={made()} />
                <Button onClick={() => navigate('/', { replace: true })}>{t('finish')}</Button>
                <a class={styles.aside} href="/admin/health">
                  {t('check_health')}
                </a>
              </AuthPage>
            )}
          </Match>
          <Match when={step() === 'server'}>
            <AuthPage title={t('server')} text={t('server.text')}>
              <PictureRow />
              <NameRow />
              <LanguageRow />
              <PhoneRegionRow />
              <MessageLengthRow />
              <Button onClick={() => setStep('people')}>{t('next')}</Button>
            </AuthPage>
          </Match>
          <Match when={step() === 'people'}>
            <People onBack={() => setStep('server')} onInvited={setInvitation} />
          </Match>
        </Switch>
      </SettingRows>
    </div>
  );
}

/** Starts a server on the suggested length, which the first step then shows, to keep or change. */
function SuggestLength(): JSX.Element {
  const { now, change } = useSettings();
  onMount(() => {
    const { message_max_length, locked } = now();
    const isUntouched = message_max_length === DEFAULT_LENGTH && !localStorage.getItem(SUGGESTED);
    if (isUntouched && !locked.message_max_length) change({ message_max_length: SUGGESTED_LENGTH });
    localStorage.setItem(SUGGESTED, 'yes');
  });
  return null;
}

function People(props: { onBack: () => void; onInvited: (invitation: Invitation) => void }): JSX.Element {
  const { payam, live } = useSession();
  const { groups, defaultGroups, invitations } = payam.api;
  const named = createQuery(() => defaultGroups.list.query());
  /** Kept, so that a second try after a failure makes no second group. */
  let group_id: number | undefined;

  const invite = async (value: (name: string) => string): Promise<void> => {
    if (!group_id && value('title').trim()) {
      const group = await groups.create.mutate({ title: value('title') });
      live.adopt(group);
      group_id = group.id;
    }
    if (group_id) await defaultGroups.add.mutate({ group_id });
    props.onInvited(
      await invitations.create.mutate({ ...FIRST_INVITATION, group_ids: group_id ? [group_id] : [] }),
    );
  };

  return (
    <AuthPage title={t('people')} text={t('people.text')}>
      <SwitchRow name="registration_open" />
      <SwitchRow name="members_invite" />
      <Form onSubmit={invite}>
        <Show when={!named.data()?.items.length}>
          <Field
            name="title"
            label={t('first_group')}
            hint={t('first_group.hint')}
            value={t('first_group.name')}
          />
        </Show>
        <Submit>{t('next')}</Submit>
        <Button variant="ghost" onClick={() => props.onBack()}>
          {t('previous')}
        </Button>
      </Form>
    </AuthPage>
  );
}
