import { createSignal, onMount, Show, type JSX } from 'solid-js';
import { formatMoment } from '../../locales/measures.ts';
import { t } from '../../locales/services/user.ts';
import { useSession } from '../../session/index.ts';
import { Button } from '../../ui/buttons/Button.tsx';
import { CopyButton } from '../../ui/buttons/CopyButton.tsx';
import { Dialog, DialogActions } from '../../ui/overlays/Dialog.tsx';
import { Form, Submit, type FormProps } from '../../ui/forms/Form.tsx';
import { Notice } from '../../ui/feedback/Notice.tsx';
import { Select, valueIn } from '../../ui/forms/Select.tsx';
import styles from '../parts/services.module.css';
import type { Account, ServiceSession } from '../parts/types.ts';

type Issued = ServiceSession & { token: string };

export function TokenDialog(props: { account: Account; onClose: () => void }): JSX.Element {
  const { payam } = useSession();
  const [issued, setIssued] = createSignal<Issued>();
  const issue: FormProps['onSubmit'] = async (_, form) => {
    const [space_id, service_id] = [Number(valueIn(form, 'space_id')), Number(valueIn(form, 'service_id'))];
    setIssued(
      await payam.api.services.sessions.create.mutate({ space_id, service_id, audience: 'external' }),
    );
    props.account.reload();
  };
  return (
    <Dialog title={t('token.new')} onClose={props.onClose}>
      <Show
        when={issued()}
        fallback={
          <Form onSubmit={issue}>
            <p class={styles.note}>{t('token.text')}</p>
            <Select name="service_id" label={t('service')} options={props.account.assistants} autofocus />
            <Select name="space_id" label={t('space')} options={props.account.overview.spaces} />
            <DialogActions>
              <Button variant="ghost" onClick={() => props.onClose()}>
                {t('cancel')}
              </Button>
              <Submit>{t('create')}</Submit>
            </DialogActions>
          </Form>
        }
      >
        {(session) => (
          <>
            <Notice>{t('token.once', { when: formatMoment(session().expires_at) })}</Notice>
            <Copyable label={t('token')} text={session().token} main />
            <Copyable label={t('token.link')} text={session().gateway_url} />
            <Copyable label={t('model')} text={session().services[0]?.model ?? ''} />
            <DialogActions>
              <Button onClick={() => props.onClose()}>{t('token.done')}</Button>
            </DialogActions>
          </>
        )}
      </Show>
    </Dialog>
  );
}

function Copyable(props: { label: string; text: string; main?: boolean }): JSX.Element {
  let group: HTMLElement | undefined;
  // The button that had the focus went with the form.
  onMount(() => props.main && group?.querySelector('button')?.focus());
  return (
    <div
      ref={(element) => (group = element)}
      class={styles.secret}
      role="group"
      aria-label={props.label}
      data-long={props.main ? '' : undefined}
    >
      <span>{props.label}</span>
      <code dir="ltr">{props.text}</code>
      <CopyButton text={props.text} />
    </div>
  );
}
