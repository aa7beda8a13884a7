import type { Chat } from '@payam/client';
import type { JSX } from 'solid-js';
import { kindOf } from '../chats/audience.ts';
import { t } from '../locales/people/people.ts';
import { PhotoPicker } from '../profile/PhotoPicker.tsx';
import { Field } from '../ui/forms/Form.tsx';

interface DetailsFieldsProps {
  chat: Pick<Chat, 'type'> & Partial<Chat>;
  image: string | null;
  onImage: (image: string | null) => void;
}

/** What both making and editing a group or channel ask for. */
export function DetailsFields(props: DetailsFieldsProps): JSX.Element {
  return (
    <>
      <PhotoPicker image={props.image} size={52} onChange={props.onImage} />
      <Field
        name="title"
        label={t(`${kindOf(props.chat)}.name`)}
        value={props.chat.title ?? ''}
        required
        autofocus
      />
      <Field
        name="description"
        label={t('group.description')}
        value={props.chat.description ?? ''}
        placeholder={t('group.description.hint')}
      />
    </>
  );
}
