import type { Outputs } from '@payam/client';
import MailPlus from 'lucide-solid/icons/mail-plus';
import QrIcon from 'lucide-solid/icons/qr-code';
import Trash from 'lucide-solid/icons/trash';
import { createSignal, Show, type JSX } from 'solid-js';
import { formatNumber } from '../locales/format.ts';
import { t } from '../locales/people/invitations.ts';
import { useSession } from '../session/index.ts';
import { reloadOnReturn } from '../session/reload.ts';
import { Button } from '../ui/buttons/Button.tsx';
import { IconButton } from '../ui/buttons/IconButton.tsx';
import { EmptyState } from '../ui/feedback/EmptyState.tsx';
import { toastError } from '../ui/feedback/toast.tsx';
import { FieldPair } from '../ui/forms/Form.tsx';
import { FormDialog } from '../ui/forms/FormDialog.tsx';
import { Select, valueIn } from '../ui/forms/Select.tsx';
import { createPaged, List } from '../ui/layout/List.tsx';
import { Row } from '../ui/layout/Row.tsx';
import { confirm } from '../ui/overlays/confirm.tsx';
import { Dialog } from '../ui/overlays/Dialog.tsx';
import { openOverlay } from '../ui/overlays/overlays.tsx';
import { GroupChoice, type Group } from './GroupChoice.tsx';
import { expiryText, InvitationLink, usesText, type Limits } from './InvitationLink.tsx';
import styles from './invitations.module.css';

const USES = [1, 5, 25, 100];
const LIFETIMES = { day: 86_400, week: 7 * 86_400, month: 30 * 86_400, never: 0 };

type Made = Outputs['invitations']['create'];

export default function Invitations(): JSX.Element {
  const { invitations } = useSession().payam.api;
  const list = createPaged((cursor) => invitations.list.query({ cursor }));
  reloadOnReturn(list);

  const showMade = (made: Made): void => {
    list.reload();
    showLink(made.url, made);
  };
  const withdraw = async (invitation_id: number): Promise<void> => {
    const question = { title: t('withdraw'), text: t('withdraw.text'), action: t('withdraw'), danger: true };
    if (await confirm(question)) await invitations.revoke.mutate({ invitation_id }).finally(list.reload);
  };

  return (
    <>
      <p class={styles.note}>{t('invitations.text')}</p>
      <Button onClick={() => openOverlay((close) => <NewInvitation onMade={showMade} onClose={close} />)}>
        {t('new')}
      </Button>
      <List label={t('invitations')} of={list} empty={<EmptyState icon={<MailPlus />} title={t('none')} />}>
        {(invitation) => (
          <Row
            as="div"
            start={<MailPlus />}
            title={usesText(invitation())}
            detail={
              <>
                {expiryText(invitation())}
                <Show when={!invitation().url}>
                  <br />
                  {t('made_by', { username: `@${invitation().maker_username ?? ''}` })}
                </Show>
              </>
            }
            end={
              <>
                <Show when={invitation().url}>
                  {(url) => (
                    <IconButton label={t('show')} onClick={() => showLink(url(), invitation())}>
                      <QrIcon />
                    </IconButton>
                  )}
                </Show>
                <IconButton
                  label={t('withdraw')}
                  onClick={() => void withdraw(invitation().id).catch(toastError)}
                >
                  <Trash />
                </IconButton>
              </>
            }
          />
        )}
      </List>
    </>
  );
}

function NewInvitation(props: { onMade: (made: Made) => void; onClose: () => void }): JSX.Element {
  const { invitations } = useSession().payam.api;
  const [groups, setGroups] = createSignal<Group[]>([]);
  const create = async (_value: unknown, form: HTMLFormElement): Promise<void> => {
    const made = await invitations.create.mutate({
      max_uses: Number(valueIn(form, 'max_uses')) || null,
      expires_in: Number(valueIn(form, 'expires_in')) || null,
      group_ids: groups().map(({ id }) => id),
    });
    // Once this dialog has closed.
    setTimeout(props.onMade, 0, made);
  };
  return (
    <FormDialog title={t('new')} action={t('create')} onSubmit={create} onClose={props.onClose}>
      <FieldPair>
        <Select
          name="max_uses"
          label={t('uses')}
          options={[...USES.map((id) => ({ id, name: formatNumber(id) })), { id: 0, name: t('uses.any') }]}
        />
        <Select
          name="expires_in"
          label={t('lasts')}
          options={Object.entries(LIFETIMES).map(([name, id]) => ({
            id,
            name: t(`lasts.${name as keyof typeof LIFETIMES}`),
          }))}
          chosen={LIFETIMES.week}
        />
      </FieldPair>
      <GroupChoice
        label={t('groups')}
        chosen={groups()}
        onChange={(group, chosen) =>
          setGroups((all) => (chosen ? [...all, group] : all.filter(({ id }) => id !== group.id)))
        }
      />
    </FormDialog>
  );
}

function showLink(url: string, limits: Limits): void {
  openOverlay((close) => (
    <Dialog title={t('invitation')} onClose={close}>
      <InvitationLink url={url} limits={limits} />
    </Dialog>
  ));
}
