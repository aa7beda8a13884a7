import type { Inputs, Outputs } from '@payam/client';
import { createSignal, Match, Switch, type JSX } from 'solid-js';
import { CodeField } from '../../auth/CodeField.tsx';
import { CodeSheet } from '../../auth/CodeSheet.tsx';
import { t } from '../../locales/account/sign-in.ts';
import { useSession } from '../../session/index.ts';
import { Button } from '../../ui/buttons/Button.tsx';
import { CopyButton } from '../../ui/buttons/CopyButton.tsx';
import { Form, Submit, type FormProps } from '../../ui/forms/Form.tsx';
import { openForm } from '../../ui/forms/FormDialog.tsx';
import { Pending } from '../../ui/loading/Pending.tsx';
import { createQuery } from '../../ui/loading/query.ts';
import QrCode from '../../ui/media/QrCode.tsx';
import { ProofField } from './ProofField.tsx';
import styles from './TwoStep.module.css';

const blame: FormProps['blame'] = { wrong_current_password: 'current_password' };

export default function TwoStep(): JSX.Element {
  const { payam, me } = useSession();
  const { totp } = payam.api;
  const methods = createQuery(() => payam.api.auth.methods.query());
  const [begun, setBegun] = createSignal<Outputs['totp']['start']>();
  const [codes, setCodes] = createSignal<string[]>();

  const showCodes = ({ recovery_codes }: Outputs['totp']['confirm']): void => {
    setCodes(recovery_codes);
    setBegun(undefined);
    methods.reload();
  };
  const start: FormProps['onSubmit'] = async (value) =>
    setBegun(await totp.start.mutate({ password: value('current_password') }));
  const confirm: FormProps['onSubmit'] = (value) =>
    totp.confirm.mutate({ code: value('code') }).then(showCodes);
  const renew = (): void =>
    askBothSteps(t('totp.renew'), false, (proof) => totp.renewCodes.mutate(proof).then(showCodes));
  const disable = (): void =>
    askBothSteps(t('totp.disable'), true, (proof) => totp.disable.mutate(proof).then(methods.reload));

  return (
    <Switch fallback={<Pending query={methods} />}>
      <Match when={codes()}>
        {(fresh) => (
          <>
            <p>
              <strong>{t('totp.on')}</strong> {t('totp.codes.text')}
            </p>
            <CodeSheet codes={fresh()} username={me().username ?? ''} twoStep={t('totp.codes')} />
            <Button onClick={() => setCodes(undefined)}>{t('totp.done')}</Button>
          </>
        )}
      </Match>
      <Match when={begun()}>
        {(app) => (
          <div class={styles.steps} data-unsaved>
            <p>{t('totp.scan')}</p>
            <QrCode text={app().uri} label={t('totp.qr')} />
            <p>
              {t('totp.manual')} <a href={app().uri}>{t('totp.open')}</a>
            </p>
            <code dir="ltr">{app().secret.replace(/.{4}(?=.)/g, '$& ')}</code>
            <CopyButton text={app().secret} />
            <Form onSubmit={confirm}>
              <CodeField appOnly />
              <Submit>{t('totp.enable')}</Submit>
            </Form>
          </div>
        )}
      </Match>
      <Match when={methods.data()?.totp}>
        <p>
          <strong>{t('totp.on')}</strong>
          <br />
          {t('totp.left', { count: methods.data()?.totp_codes_left })}
        </p>
        <Button variant="secondary" onClick={renew}>
          {t('totp.renew')}
        </Button>
        <Button variant="danger" onClick={disable}>
          {t('totp.disable')}
        </Button>
      </Match>
      <Match when={methods.data()}>
        <p>{t('totp.text')}</p>
        <Form onSubmit={start} blame={blame}>
          <ProofField />
          <Submit>{t('totp.start')}</Submit>
        </Form>
      </Match>
    </Switch>
  );
}

function askBothSteps(
  action: string,
  danger: boolean,
  run: (proof: Inputs['totp']['disable']) => Promise<void>,
): void {
  openForm({
    title: action,
    action,
    danger,
    blame,
    fields: () => (
      <>
        <ProofField />
        <CodeField />
      </>
    ),
    onSubmit: (value) => run({ password: value('current_password'), code: value('code') }),
  });
}
