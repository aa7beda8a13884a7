import { MAX_PASSKEY_NAME_LENGTH, type Outputs } from '@payam/client';
import EllipsisVertical from 'lucide-solid/icons/ellipsis-vertical';
import Fingerprint from 'lucide-solid/icons/fingerprint-pattern';
import Pencil from 'lucide-solid/icons/pencil';
import Trash from 'lucide-solid/icons/trash';
import { Show, type JSX } from 'solid-js';
import { addPasskey, passkeyObstacle } from '../auth/passkeys.ts';
import { t } from '../locales/account/passkeys.ts';
import { formatMoment } from '../locales/measures.ts';
import { useSession } from '../session/index.ts';
import { Button } from '../ui/buttons/Button.tsx';
import { Notice } from '../ui/feedback/Notice.tsx';
import { toastError } from '../ui/feedback/toast.tsx';
import { Field } from '../ui/forms/Form.tsx';
import { openForm } from '../ui/forms/FormDialog.tsx';
import { createPaged, List } from '../ui/layout/List.tsx';
import { Row } from '../ui/layout/Row.tsx';
import { Name } from '../ui/media/Name.tsx';
import { confirm } from '../ui/overlays/confirm.tsx';
import { Menu, type MenuItem } from '../ui/overlays/Menu.tsx';
import { nameThisDevice } from './device.ts';
import { ProofField } from './sign-in/ProofField.tsx';

type Passkey = Outputs['passkeys']['list']['items'][number];

export default function Passkeys(): JSX.Element {
  const { payam } = useSession();
  const passkeys = createPaged(() => payam.api.passkeys.list.query());

  const add = (): void => {
    const suggested = nameThisDevice();
    openForm({
      title: t('passkey.add'),
      action: t('passkey.create'),
      fields: () => (
        <>
          <NameField value={suggested} />
          <ProofField />
        </>
      ),
      onSubmit: (value) =>
        addPasskey(value('name').trim() || suggested, value('current_password')).then(passkeys.reload),
    });
  };

  return (
    <>
      <p>{t('passkey.text')}</p>
      <List label={t('passkeys')} of={passkeys}>
        {(passkey) => (
          <Row
            as="div"
            start={<Fingerprint />}
            title={<Name>{passkey().name}</Name>}
            detail={
              <>
                {t('passkey.added', { when: formatMoment(passkey().created_at) })}
                <br />
                {lastUse(passkey())}
              </>
            }
            end={
              <Menu
                label={t('passkey.actions', { name: passkey().name })}
                items={actions(passkey(), passkeys.reload)}
              >
                <EllipsisVertical />
              </Menu>
            }
          />
        )}
      </List>
      <Show when={passkeyObstacle()} fallback={<Button onClick={add}>{t('passkey.add')}</Button>}>
        {(obstacle) => <Notice>{obstacle()}</Notice>}
      </Show>
    </>
  );
}

function lastUse({ last_used_at }: Passkey): string {
  return last_used_at ? t('passkey.used', { when: formatMoment(last_used_at) }) : t('passkey.unused');
}

function actions({ id: passkey_id, name }: Passkey, onChanged: () => void): MenuItem[] {
  const { passkeys } = useSession().payam.api;
  const rename = (): void =>
    openForm({
      title: t('passkey.rename'),
      action: t('save'),
      fields: () => <NameField value={name} />,
      onSubmit: (value) => passkeys.rename.mutate({ passkey_id, name: value('name') }).then(onChanged),
    });
  const remove = async (): Promise<void> => {
    const action = t('passkey.remove');
    if (!(await confirm({ title: action, text: t('passkey.remove.text', { name }), action, danger: true })))
      return;
    await passkeys.remove.mutate({ passkey_id }).catch(toastError);
    onChanged();
  };
  return [
    { label: t('passkey.rename'), icon: Pencil, onSelect: rename },
    { label: t('passkey.remove'), icon: Trash, danger: true, onSelect: remove },
  ];
}

function NameField(props: { value: string }): JSX.Element {
  return (
    <Field
      name="name"
      label={t('passkey.name')}
      hint={t('passkey.name.hint')}
      value={props.value}
      // The server judges the name only after the device has made its key, which a refusal would orphan.
      maxLength={MAX_PASSKEY_NAME_LENGTH}
      required
    />
  );
}
