import type { Chat } from '@payam/client';
import AtSign from 'lucide-solid/icons/at-sign';
import Globe from 'lucide-solid/icons/globe';
import { Show, type JSX } from 'solid-js';
import { t } from '../locales/people/directory.ts';
import { ShareButton } from '../people/ShareButton.tsx';
import { useSession } from '../session/index.ts';
import { Field } from '../ui/forms/Form.tsx';
import { openForm } from '../ui/forms/FormDialog.tsx';
import { Row } from '../ui/layout/Row.tsx';

/** A public group's username, and for a group's owner the way to give it one. */
export function PublicLink(props: { chat: Chat }): JSX.Element {
  return (
    <>
      <Show when={props.chat.username}>
        {(username) => (
          <Row
            as="div"
            start={<AtSign />}
            title={<bdi dir="ltr">@{username()}</bdi>}
            detail={t('public.username')}
            end={<ShareButton username={username()} />}
          />
        )}
      </Show>
      <Show when={props.chat.role === 'owner'}>
        <Row start={<Globe />} title={t('public')} onClick={() => askUsername(props.chat)} />
      </Show>
    </>
  );
}

function askUsername(chat: Chat): void {
  const { payam, live } = useSession();
  openForm({
    title: t('public'),
    action: t('save'),
    fields: () => (
      <>
        <p>{t('public.text')}</p>
        <Field
          name="username"
          label={t('public.username')}
          hint={t('public.hint')}
          value={chat.username ?? ''}
          dir="ltr"
          autocapitalize="none"
          spellcheck={false}
        />
      </>
    ),
    async onSubmit(value) {
      const username = value('username').trim() || null;
      live.adopt(await payam.api.directory.publish.mutate({ group_id: chat.id, username }));
    },
  });
}
