import type { User } from '@payam/client';
import { createSignal, Show, type JSX } from 'solid-js';
import { isFailure } from '../../locales/index.ts';
import { t } from '../../locales/services/admin.ts';
import { PeoplePicker } from '../../people/PeoplePicker.tsx';
import { useSession } from '../../session/index.ts';
import { Choice } from '../../ui/forms/Choice.tsx';
import { Field, Form, PasswordField, Submit } from '../../ui/forms/Form.tsx';
import { Explained, refusalText } from '../../ui/forms/refusal.ts';
import styles from '../parts/services.module.css';

const AUDIENCES = ['everyone', 'admins', 'chosen'] as const;

/** The short way to an assistant. The pages after it show, and can change, each thing that it makes. */
export default function Connect(): JSX.Element {
  const { payam, me } = useSession();
  const [audience, setAudience] = createSignal<(typeof AUDIENCES)[number]>('everyone');
  const [people, setPeople] = createSignal<readonly User[]>([me()]);
  const [connected, setConnected] = createSignal<string>();

  const connect = async (value: (name: string) => string): Promise<void> => {
    setConnected(undefined);
    const service = await payam.api.services.admin.connect
      .mutate({
        url: value('url'),
        api_key: value('api_key'),
        model: value('model'),
        audience: audience(),
        user_ids: people().map(({ id }) => id),
      })
      .catch((error: unknown) => {
        if (!isFailure(error) || !error.reason.startsWith('upstream_')) throw error;
        // The server's own words, which alone name the cause.
        throw new Explained(t('connect.failed', { summary: refusalText(error), cause: error.message }));
      });
    setConnected(service.name);
  };

  return (
    <>
      <p class={styles.note}>{t('connect.text')}</p>
      <Form onSubmit={connect}>
        <Field
          name="url"
          label={t('url')}
          hint={t('url.hint', { example: 'http://localhost:11434/v1' })}
          type="url"
          dir="ltr"
          required
        />
        <PasswordField
          name="api_key"
          label={t('key')}
          hint={t('key.hint')}
          autocomplete="new-password"
          dir="ltr"
          required={false}
        />
        <Field name="model" label={t('model')} dir="ltr" autocapitalize="none" required />
        <Choice label={t('connect.audience')} options={AUDIENCES} value={audience()} onChange={setAudience}>
          {(option) => t(`serves.${option}`)}
        </Choice>
        <Show when={audience() === 'chosen'}>
          <PeoplePicker chosen={people()} onChange={setPeople} />
        </Show>
        <Submit>{t('connect.submit')}</Submit>
      </Form>
      <p role="status">
        <Show when={connected()}>
          {t('connect.done', { model: connected() })} <a href="/services">{t('connect.open')}</a>
        </Show>
      </p>
    </>
  );
}
