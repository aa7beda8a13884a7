import { checkPassword, type Outputs } from '@payam/client';
import Circle from 'lucide-solid/icons/circle';
import CircleCheck from 'lucide-solid/icons/circle-check';
import History from 'lucide-solid/icons/rotate-ccw-clock';
import { createSignal, createUniqueId, Index, onMount, Show, type JSX } from 'solid-js';
import { t } from '../locales/account/account.ts';
import { listen } from '../ui/events/listen.ts';
import { PasswordField } from '../ui/forms/Form.tsx';
import styles from './NewPassword.module.css';

interface NewPasswordProps {
  label: string;
  rules: Outputs['server']['info']['password_rules'] | undefined;
  /** Without it, the form's own username field is read. */
  username?: string | null;
  /** Whether the account has had passwords before. */
  replaces?: boolean;
}

/** Ticks off the server's rules as one types, and asks for the password twice. */
export function NewPasswordField(props: NewPasswordProps): JSX.Element {
  const id = createUniqueId();
  const [typed, setTyped] = createSignal({ password: '', username: '' });
  let input: HTMLInputElement | undefined;
  let repeat: HTMLInputElement | undefined;
  onMount(() => {
    const form = input?.form;
    if (!form) return;
    listen(form, 'reset', () => setTyped({ password: '', username: '' }));
    listen(form, 'input', () => {
      const username = form.querySelector<HTMLInputElement>('[name="username"]')?.value ?? '';
      setTyped({ password: input?.value ?? '', username });
      repeat?.setCustomValidity(repeat.value === input?.value ? '' : t('password.differs'));
    });
  });

  return (
    <>
      <div>
        <PasswordField
          ref={(element) => (input = element)}
          name="password"
          label={props.label}
          describedBy={id}
          autocomplete="new-password"
        />
        <ul id={id} class={styles.rules}>
          <Show when={props.rules}>
            {(rules) => (
              <>
                <Index each={checkPassword(rules(), typed().password, props.username ?? typed().username)}>
                  {(check) => (
                    <li data-met={check().met ? '' : undefined} aria-live="polite" aria-atomic="true">
                      {check().met ? <CircleCheck /> : <Circle />}
                      <span class="visually-hidden">{t(check().met ? 'rule.met' : 'rule.unmet')} </span>
                      {t(`rule.${check().reason}`, { count: rules().min_length })}
                    </li>
                  )}
                </Index>
                <Show when={props.replaces && rules().history}>
                  <li>
                    <History />
                    {t('rule.history', { count: rules().history })}
                  </li>
                </Show>
              </>
            )}
          </Show>
        </ul>
      </div>
      <PasswordField
        ref={(element) => (repeat = element)}
        name="password_repeat"
        label={t('password.repeat')}
        autocomplete="new-password"
      />
    </>
  );
}
