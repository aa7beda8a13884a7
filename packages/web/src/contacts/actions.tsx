import type { User } from '@payam/client';
import Pencil from 'lucide-solid/icons/pencil';
import UserMinus from 'lucide-solid/icons/user-round-minus';
import UserPlus from 'lucide-solid/icons/user-round-plus';
import { t } from '../locales/people/people.ts';
import { contactChanged } from '../people/search.ts';
import { displayName, useSession } from '../session/index.ts';
import { toastError } from '../ui/feedback/toast.tsx';
import { Field } from '../ui/forms/Form.tsx';
import { openForm } from '../ui/forms/FormDialog.tsx';
import { confirm } from '../ui/overlays/confirm.tsx';
import type { MenuItem } from '../ui/overlays/Menu.tsx';

/** Digits of any script, with what people put between them. */
const PHONE = /^[\p{Nd}\s+().\u200e\u200f\u202a-\u202e-]{7,}$/u;

export function addContact(): void {
  const { payam, me } = useSession();
  openForm({
    title: t('contact.add'),
    action: t('add'),
    blame: {
      user_not_found: 'who',
      invalid_username: 'who',
      invalid_phone: 'who',
      contact_exists: 'who',
      contact_is_self: 'who',
    },
    fields: () => (
      <>
        <Field
          name="who"
          label={t('contact.who')}
          required
          dir="ltr"
          autocapitalize="none"
          spellcheck={false}
        />
        <Field name="contact_name" label={t('contact.name')} hint={t('contact.name.hint')} />
      </>
    ),
    async onSubmit(value) {
      const who = value('who').trim();
      const { contact_id } = await payam.api.contacts.add.mutate({
        user_id: me().id,
        contact_name: value('contact_name').trim() || undefined,
        ...(PHONE.test(who) ? { phone: who } : { username: who.replace(/^@/, '') }),
      });
      contactChanged(contact_id);
    },
  });
}

/** Adding this person to one's contacts, or renaming and removing them if they are there. */
export function contactActions(user: User): MenuItem[] {
  const { payam, me } = useSession();
  const { contacts } = payam.api;
  const pair = { user_id: me().id, contact_id: user.id };

  const askName = (
    label: string,
    icon: MenuItem['icon'],
    save: (contact_name: string) => Promise<unknown>,
  ): MenuItem => ({
    label,
    icon,
    onSelect: () =>
      openForm({
        title: label,
        action: t('save'),
        fields: () => (
          <Field name="contact_name" label={t('contact.name')} value={displayName(user)} required />
        ),
        onSubmit: (value) => save(value('contact_name')).then(() => contactChanged(user.id)),
      }),
  });
  const remove = async (): Promise<void> => {
    const text = t('contact.remove.text', { name: displayName(user) });
    if (!(await confirm({ title: t('contact.remove'), text, action: t('remove'), danger: true }))) return;
    await contacts.remove.mutate(pair);
    contactChanged(user.id);
  };

  if (user.contact_name === null) {
    return [
      askName(t('contact.add_this'), UserPlus, (contact_name) =>
        contacts.add.mutate({ ...pair, contact_name }),
      ),
    ];
  }
  return [
    askName(t('contact.rename'), Pencil, (contact_name) => contacts.rename.mutate({ ...pair, contact_name })),
    { label: t('contact.remove'), icon: UserMinus, danger: true, onSelect: () => remove().catch(toastError) },
  ];
}
