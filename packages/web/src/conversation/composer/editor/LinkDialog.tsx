import { wholeAddress } from '@payam/client';
import type { JSX } from 'solid-js';
import { t } from '../../../locales/messages/formatting.ts';
import { Field } from '../../../ui/forms/Form.tsx';
import { FormDialog } from '../../../ui/forms/FormDialog.tsx';

const addressIn = (typed: string): string | undefined => wholeAddress(typed.trim().replaceAll(' ', '%20'));

export default function LinkDialog(props: {
  onLink: (url: string) => void;
  onClose: () => void;
}): JSX.Element {
  return (
    <FormDialog
      title={t('format.text_link')}
      action={t('save')}
      onClose={props.onClose}
      onSubmit={(value) => {
        props.onLink(addressIn(value('url')) ?? '');
        return Promise.resolve();
      }}
    >
      <Field
        name="url"
        label={t('link.address')}
        dir="ltr"
        inputmode="url"
        autocapitalize="none"
        placeholder="https://"
        required
        autofocus
        onInput={({ currentTarget: input }) =>
          input.setCustomValidity(addressIn(input.value) ? '' : t('link.invalid'))
        }
      />
    </FormDialog>
  );
}
