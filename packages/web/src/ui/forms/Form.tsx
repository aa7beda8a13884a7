import type { Failure } from '@payam/client';
import Eye from 'lucide-solid/icons/eye';
import EyeOff from 'lucide-solid/icons/eye-off';
import { createContext, createSignal, Show, useContext, type JSX, type ParentProps } from 'solid-js';
import { isFailure, t } from '../../locales/index.ts';
import { Button } from '../buttons/Button.tsx';
import styles from './Form.module.css';
import { IconButton } from '../buttons/IconButton.tsx';
import { Notice } from '../feedback/Notice.tsx';
import { Explained, refusalText } from './refusal.ts';
import { TextField, type TextFieldProps } from './TextField.tsx';

export interface FormProps extends ParentProps {
  /**
   * Gets each field's value by name; a field may give another than it shows in `data-value`.
   * What it throws is shown beside the field that the refusal names.
   */
  onSubmit: (value: (name: string) => string, form: HTMLFormElement) => Promise<unknown>;
  /** The field to blame for a reason, where the server's own name for it is none of this form's. */
  blame?: Partial<Record<Failure['reason'], string>>;
}

const FormState = createContext<{ busy: () => boolean; error: (name: string) => string | undefined }>();

export function Form(props: FormProps): JSX.Element {
  const [busy, setBusy] = createSignal(false);
  const [unsaved, setUnsaved] = createSignal(false);
  /** By field name; the empty name is the form as a whole. */
  const [errors, setErrors] = createSignal<Record<string, unknown>>({});
  const error = (name: string): string | undefined =>
    errors()[name] ? refusalText(errors()[name]) : undefined;

  async function submit(form: HTMLFormElement): Promise<void> {
    const inputs = [...form.querySelectorAll('input')];
    const named = (name?: string): HTMLInputElement | undefined =>
      inputs.find((input) => name && input.name === name);
    const missing = inputs.filter((input) => input.required && !input.value);
    setErrors(Object.fromEntries(missing.map(({ name }) => [name, { reason: 'missing_field' }])));
    missing[0]?.focus();
    if (missing.length) return;
    const objecting = inputs.find((input) => input.validity.customError);
    if (objecting) {
      setErrors({ [objecting.name]: new Explained(objecting.validationMessage) });
      objecting.focus();
      return;
    }

    setBusy(true);
    try {
      await props.onSubmit((name) => named(name)?.dataset.value ?? named(name)?.value ?? '', form);
      setUnsaved(false);
    } catch (thrown) {
      const input = isFailure(thrown) ? named(props.blame?.[thrown.reason] ?? thrown.field) : undefined;
      setErrors({ [input?.name ?? '']: thrown });
      input?.focus();
    } finally {
      setBusy(false);
    }
  }

  return (
    <FormState.Provider value={{ busy, error }}>
      {/* The browser's own validation speaks the browser's language, not the app's. */}
      <form
        class={styles.form}
        noValidate
        data-unsaved={unsaved() ? '' : undefined}
        onInput={({ target }) => {
          setUnsaved(true);
          setErrors({ ...errors(), [target.getAttribute('name') ?? '']: undefined });
        }}
        onSubmit={(event) => {
          event.preventDefault();
          if (!busy()) void submit(event.currentTarget);
        }}
      >
        <Show when={error('')}>
          <Notice danger>{error('')}</Notice>
        </Show>
        {props.children}
      </form>
    </FormState.Provider>
  );
}

type FieldProps = TextFieldProps & { name: string };

export function Field(props: FieldProps): JSX.Element {
  const form = useContext(FormState);
  return <TextField dir="auto" autocomplete="off" error={form?.error(props.name)} {...props} />;
}

export function PasswordField(props: FieldProps): JSX.Element {
  const [shown, setShown] = createSignal(false);
  return (
    <Field
      required
      type={shown() ? 'text' : 'password'}
      autocapitalize="none"
      spellcheck={false}
      action={
        <IconButton label={t('reveal')} aria-pressed={shown()} onClick={() => setShown(!shown())}>
          {shown() ? <EyeOff /> : <Eye />}
        </IconButton>
      }
      {...props}
    />
  );
}

export function FieldPair(props: ParentProps): JSX.Element {
  return <div class={styles.pair}>{props.children}</div>;
}

export function Submit(props: ParentProps<{ danger?: boolean; secondary?: boolean }>): JSX.Element {
  const form = useContext(FormState);
  const usual = (): 'primary' | 'secondary' => (props.secondary ? 'secondary' : 'primary');
  return (
    <Button type="submit" variant={props.danger ? 'danger' : usual()} busy={form?.busy()}>
      {props.children}
    </Button>
  );
}
