import type { User } from '@payam/client';
import { useNavigate } from '@solidjs/router';
import { createSignal, type JSX } from 'solid-js';
import { t } from '../locales/people.ts';
import { PeoplePicker } from '../people/PeoplePicker.tsx';
import { useSession } from '../session/index.ts';
import { Field } from '../ui/Form.tsx';
import { FormDialog } from '../ui/FormDialog.tsx';

export default function NewGroup(props: { onClose: () => void }): JSX.Element {
  const { payam, live } = useSession();
  const navigate = useNavigate();
  const [chosen, setChosen] = createSignal<readonly User[]>([]);

  const create = async (value: (name: string) => string): Promise<void> => {
    const people = chosen().map(({ id }) => id);
    const chat = await payam.api.groups.create.mutate({ title: value('title'), people });
    live.adopt(chat);
    navigate(`/chats/${chat.id}`);
  };

  return (
    <FormDialog title={t('group.new')} action={t('group.create')} onSubmit={create} onClose={props.onClose}>
      <Field name="title" label={t('group.name')} required />
      <PeoplePicker chosen={chosen()} onChange={setChosen} />
    </FormDialog>
  );
}
