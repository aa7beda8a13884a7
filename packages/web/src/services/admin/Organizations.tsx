import Building from 'lucide-solid/icons/building';
import UserMinus from 'lucide-solid/icons/user-round-minus';
import UsersRound from 'lucide-solid/icons/users-round';
import { createSignal, Show, type JSX } from 'solid-js';
import { t } from '../../locales/services/admin.ts';
import { Username } from '../../people/PersonRow.tsx';
import { displayName, useSession } from '../../session/index.ts';
import { Avatar } from '../../ui/media/Avatar.tsx';
import { Dialog } from '../../ui/overlays/Dialog.tsx';
import { isolate } from '../../locales/core/direction.ts';
import { Field, Form, Submit, type FormProps } from '../../ui/forms/Form.tsx';
import { IconButton } from '../../ui/buttons/IconButton.tsx';
import { createPaged, List } from '../../ui/layout/List.tsx';
import { Name } from '../../ui/media/Name.tsx';
import { openOverlay } from '../../ui/overlays/overlays.tsx';
import { Row } from '../../ui/layout/Row.tsx';
import { toastError } from '../../ui/feedback/toast.tsx';
import { valueIn } from '../../ui/forms/Select.tsx';
import styles from '../parts/services.module.css';
import { Manage } from './Manage.tsx';
import { chosenUser, UserField } from './UserField.tsx';

export default function Organizations(): JSX.Element {
  const { organizations } = useSession().payam.api.services.admin;
  return (
    <Manage
      area="organizations"
      icon={Building}
      load={() => organizations.list.query()}
      name={({ name }) => name}
      fields={(organization) => (
        <Field name="name" label={t('name')} value={organization?.name ?? ''} required />
      )}
      save={(value, organization) =>
        organization
          ? organizations.rename.mutate({ organization_id: organization.id, name: value('name') })
          : organizations.create.mutate({ name: value('name') })
      }
      actions={({ id, name }) => [
        {
          label: t('people'),
          icon: UsersRound,
          onSelect: () =>
            openOverlay((close) => <Members organization_id={id} name={name} onClose={close} />),
        },
      ]}
      remove={{
        warning: t('organizations.delete'),
        act: ({ id }) => organizations.delete.mutate({ organization_id: id }),
      }}
    />
  );
}

function Members(props: { organization_id: number; name: string; onClose: () => void }): JSX.Element {
  const { organizations } = useSession().payam.api.services.admin;
  const members = createPaged((cursor) =>
    organizations.members.query({ organization_id: props.organization_id, cursor }),
  );
  /** Each addition gets a fresh search. */
  const [round, setRound] = createSignal(1);

  const add: FormProps['onSubmit'] = async (_, form) => {
    const user_id = chosenUser((name) => valueIn(form, name));
    await organizations.addMember.mutate({ organization_id: props.organization_id, user_id });
    members.reload();
    setRound(round() + 1);
    form.querySelector('input')?.focus();
  };
  const remove = (user_id: number): Promise<void> =>
    organizations.removeMember
      .mutate({ organization_id: props.organization_id, user_id })
      .then(members.reload, toastError);

  return (
    <Dialog title={isolate(props.name)} onClose={props.onClose}>
      <div>
        <Form onSubmit={add}>
          <Show when={round()} keyed>
            <UserField />
          </Show>
          <Submit>{t('add')}</Submit>
        </Form>
      </div>
      <List label={t('people')} of={members} empty={<p class={styles.note}>{t('people.none')}</p>}>
        {(user) => (
          <Row
            as="div"
            start={<Avatar id={user().id} name={displayName(user())} size={36} />}
            title={<Name>{displayName(user())}</Name>}
            detail={<Username user={user()} />}
            end={
              <IconButton
                label={t('people.remove', { name: displayName(user()) })}
                onClick={() => void remove(user().id)}
              >
                <UserMinus />
              </IconButton>
            }
          />
        )}
      </List>
    </Dialog>
  );
}
