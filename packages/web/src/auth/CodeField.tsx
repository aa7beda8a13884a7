import { createSignal, onMount, Show, type JSX } from 'solid-js';
import { t } from '../locales/account/sign-in.ts';
import { isFailure } from '../locales/index.ts';
import { Field } from '../ui/forms/Form.tsx';
import styles from './AuthPage.module.css';

interface CodeStep {
  asked: () => boolean;
  /** What the sign-in gives, or nothing if the server first wants a code. */
  unlessAsked: <T>(signIn: Promise<T>) => Promise<T | undefined>;
  reset: () => void;
}

export function createCodeStep(): CodeStep {
  const [asked, setAsked] = createSignal(false);
  return {
    asked,
    reset: () => setAsked(false),
    async unlessAsked(signIn) {
      try {
        return await signIn;
      } catch (error) {
        if (asked() || !isFailure(error) || error.reason !== 'code_required') throw error;
        setAsked(true);
        return undefined;
      }
    },
  };
}

/** Takes either kind of code. The switch is for the phone's keyboard, and to tell people that there is another. */
export function CodeField(props: { focus?: boolean; appOnly?: boolean }): JSX.Element {
  const [recovery, setRecovery] = createSignal(false);
  let input: HTMLInputElement | undefined;
  onMount(() => props.focus && input?.focus());
  const change = (): void => {
    setRecovery(!recovery());
    input?.focus();
  };
  return (
    <div class={styles.switchable}>
      <Show when={!props.appOnly}>
        <button type="button" onClick={change}>
          {t(recovery() ? 'totp.use_app' : 'totp.use_recovery')}
        </button>
      </Show>
      <Field
        ref={(element) => (input = element)}
        name="code"
        label={t(recovery() ? 'totp.recovery_code' : 'totp.code')}
        hint={t(recovery() ? 'totp.recovery_code.hint' : 'totp.code.hint')}
        inputMode={recovery() ? 'text' : 'numeric'}
        autocomplete="one-time-code"
        autocapitalize="none"
        spellcheck={false}
        dir="ltr"
        required
      />
    </div>
  );
}
