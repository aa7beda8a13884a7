import type { Outputs } from '@payam/client';
import Copy from 'lucide-solid/icons/copy';
import Trash from 'lucide-solid/icons/trash';
import { createSignal, createUniqueId, For, Show, type JSX } from 'solid-js';
import { formatDay, formatTime } from '../locales/format.ts';
import { useSession } from '../session/index.ts';
import { announce } from '../ui/feedback/announce.tsx';
import { Choice } from '../ui/forms/Choice.tsx';
import { copyText } from '../ui/buttons/clipboard.ts';
import { confirm } from '../ui/overlays/confirm.tsx';
import { Dialog } from '../ui/overlays/Dialog.tsx';
import { Form, Submit } from '../ui/forms/Form.tsx';
import { IconButton } from '../ui/buttons/IconButton.tsx';
import { Pending } from '../ui/loading/Pending.tsx';
import { createQuery } from '../ui/loading/query.ts';
import { toastError } from '../ui/feedback/toast.tsx';
import styles from './invites.module.css';
import { t } from '../locales/people/invites.ts';

type Invite = Outputs['invites']['create'];

const LIFETIMES = ['hour', 'day', 'week', 'always'] as const;
const SECONDS = { hour: 3600, day: 86_400, week: 7 * 86_400, always: null };

export function InviteLinks(props: { title: string; group_id: number; onClose: () => void }): JSX.Element {
  const { invites } = useSession().payam.api;
  const [lifetime, setLifetime] = createSignal<keyof typeof SECONDS>('week');
  const links = createQuery(() => invites.list.query({ group_id: props.group_id }));
  let intro: HTMLParagraphElement | undefined;

  const create = async (): Promise<void> => {
    await invites.create.mutate({ group_id: props.group_id, expires_in: SECONDS[lifetime()] });
    links.reload();
    announce(t('invite.created'));
  };
  const revoke = async (invite_id: number): Promise<void> => {
    const title = t('invite.revoke');
    if (!(await confirm({ title, text: t('invite.revoke.text'), action: title, danger: true }))) return;
    // The button that has the focus is about to go.
    intro?.focus();
    await invites.revoke.mutate({ group_id: props.group_id, invite_id }).catch(toastError);
    links.reload();
  };

  return (
    <Dialog title={props.title} onClose={props.onClose}>
      <p ref={(element) => (intro = element)} class={styles.intro} tabIndex={-1}>
        {t('invites.text')}
      </p>
      <Form onSubmit={create}>
        <Choice label={t('invite.lifetime')} options={LIFETIMES} value={lifetime()} onChange={setLifetime}>
          {(option) => t(`invite.${option}`)}
        </Choice>
        <Submit>{t('invite.create')}</Submit>
      </Form>
      <Show when={links.data()?.items.length}>
        <ul class={styles.links} aria-label={props.title}>
          <For each={links.data()?.items}>
            {(invite) => <InviteRow invite={invite} onRevoke={() => void revoke(invite.id)} />}
          </For>
        </ul>
      </Show>
      <Pending query={links} />
    </Dialog>
  );
}

function InviteRow(props: { invite: Invite; onRevoke: () => void }): JSX.Element {
  const id = createUniqueId();
  // A server with no PUBLIC_URL calls itself localhost, which leads nowhere on another device.
  const url = (): string => {
    const { hostname, pathname, href } = new URL(props.invite.url);
    return hostname === 'localhost' ? location.origin + pathname : href;
  };
  const expiry = (date: Date | null): string =>
    date ? t('invite.expires', { day: formatDay(date), time: formatTime(date) }) : t('invite.endless');

  return (
    <li>
      <div id={id} class={styles.link}>
        <bdi dir="ltr">{url()}</bdi>
        <span class={styles.muted}>{expiry(props.invite.expires_at)}</span>
      </div>
      <IconButton
        label={t('invite.copy')}
        aria-describedby={id}
        onClick={() => void copyText(url(), t('invite.copied'))}
      >
        <Copy />
      </IconButton>
      <IconButton label={t('invite.revoke')} aria-describedby={id} onClick={() => props.onRevoke()}>
        <Trash />
      </IconButton>
    </li>
  );
}
