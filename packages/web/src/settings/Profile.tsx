import type { Client } from '@payam/client';
import { untrack, type JSX } from 'solid-js';
import { t } from '../locales/account/account.ts';
import { IdentityFields, takenFields } from '../profile/fields.tsx';
import { PhotoPicker } from '../profile/PhotoPicker.tsx';
import { useSession } from '../session/index.ts';
import { toast, toastError } from '../ui/feedback/toast.tsx';
import { Field, Form, Submit } from '../ui/forms/Form.tsx';

type Changes = Omit<Parameters<Client['api']['users']['update']['mutate']>[0], 'user_id'>;

export function Profile(): JSX.Element {
  const { payam, live, me } = useSession();
  // The fields start from this, and are not overwritten while someone is typing in them.
  const user = untrack(me);

  const update = async (changes: Changes): Promise<void> => {
    await payam.api.users.update.mutate({ user_id: user.id, ...changes });
    live.loadUsers([user.id]);
    toast(t('profile.saved'));
  };
  const save = (value: (name: string) => string): Promise<void> =>
    update({
      firstname: value('firstname'),
      lastname: value('lastname').trim() || null,
      phone: value('phone'),
      username: value('username'),
      bio: value('bio').trim() || null,
    });

  return (
    <>
      <PhotoPicker
        image={me().image}
        size={80}
        onChange={(image) => void update({ image }).catch(toastError)}
      />
      <Form onSubmit={save} blame={takenFields}>
        <IdentityFields user={user} />
        <Field name="bio" label={t('bio')} value={user.bio ?? ''} hint={t('bio.hint')} />
        <Submit>{t('save')}</Submit>
      </Form>
    </>
  );
}
