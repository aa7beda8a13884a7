import type { User } from '@payam/client';
import type { JSX } from 'solid-js';
import { t } from '../locales/account/account.ts';
import { Field, FieldPair, PasswordField, type FormProps } from '../ui/forms/Form.tsx';
import type { TextFieldProps } from '../ui/forms/TextField.tsx';
import { PhoneField } from './phone/PhoneField.tsx';

export const takenFields: FormProps['blame'] = { username_taken: 'username', phone_taken: 'phone' };

/** What both registration and the profile ask for. */
export function IdentityFields(props: { user?: User }): JSX.Element {
  return (
    <>
      <FieldPair>
        <Field
          name="firstname"
          label={t('firstname')}
          value={props.user?.firstname ?? ''}
          autocomplete="given-name"
          required
        />
        <Field
          name="lastname"
          label={t('lastname')}
          value={props.user?.lastname ?? ''}
          autocomplete="family-name"
          placeholder={t('optional')}
        />
      </FieldPair>
      {/* An account that has no number need not add one. */}
      <PhoneField value={props.user?.phone} required={props.user?.phone === null ? false : undefined} />
      <UsernameField value={props.user?.username ?? ''} hint={t('username.hint')} />
    </>
  );
}

export function UsernameField(props: Omit<TextFieldProps, 'label' | 'name'>): JSX.Element {
  return (
    <Field
      name="username"
      label={t('username')}
      dir="ltr"
      autocomplete="username"
      autocapitalize="none"
      spellcheck={false}
      required
      {...props}
    />
  );
}

export function CurrentPasswordField(props: { username: string | null }): JSX.Element {
  return (
    <>
      {/* Tells a password manager whose password this is. */}
      <input hidden readOnly autocomplete="username" value={props.username ?? ''} />
      <PasswordField name="current_password" label={t('password.current')} autocomplete="current-password" />
    </>
  );
}
