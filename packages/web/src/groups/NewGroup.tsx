import type { User } from '@payam/client';
import { useNavigate } from '@solidjs/router';
import { createSignal, Show, type JSX } from 'solid-js';
import { t } from '../locales/people/people.ts';
import { PeoplePicker } from '../people/PeoplePicker.tsx';
import { useSession } from '../session/index.ts';
import { FormDialog } from '../ui/forms/FormDialog.tsx';
import { DetailsFields } from './DetailsFields.tsx';

export default function NewGroup(props: { type: 'group' | 'channel'; onClose: () => void }): JSX.Element {
  const { payam, live } = useSession();
  const navigate = useNavigate();
  const [chosen, setChosen] = createSignal<readonly User[]>([]);
  const [image, setImage] = createSignal<string | null>(null);

  const create = async (value: (name: string) => string): Promise<void> => {
    const chat = await payam.api.groups.create.mutate({
      type: props.type,
      title: value('title'),
      description: value('description'),
      image: image(),
      people: chosen().map(({ id }) => id),
    });
    live.adopt(chat);
    // A channel starts empty, and its info is where it gains subscribers.
    navigate(`/chats/${chat.id}${chat.type === 'channel' ? '?panel=info' : ''}`);
  };

  return (
    <FormDialog
      title={t(`${props.type}.new`)}
      action={t(`${props.type}.create`)}
      onSubmit={create}
      onClose={props.onClose}
    >
      <DetailsFields chat={{ type: props.type }} image={image()} onImage={setImage} />
      <Show when={props.type === 'group'} fallback={<p>{t('channel.text')}</p>}>
        <PeoplePicker chosen={chosen()} onChange={setChosen} />
      </Show>
    </FormDialog>
  );
}
