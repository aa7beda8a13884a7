import type { CountryCode } from 'libphonenumber-js';
import ChevronDown from 'lucide-solid/icons/chevron-down';
import { createMemo, createSignal, For, Show, untrack, type JSX } from 'solid-js';
import { t } from '../../locales/account/sign-in.ts';
import { locale } from '../../locales/index.ts';
import { payam } from '../../session/payam.ts';
import { Field } from '../../ui/forms/Form.tsx';
import { createQuery } from '../../ui/loading/query.ts';
import styles from './PhoneField.module.css';
import { sortedByName } from '../../locales/sorting.ts';

interface PhoneFieldProps {
  /** The number to start with. */
  value?: string | null;
  /** The server's setting otherwise. */
  required?: boolean;
}

/** Gives its form the number as it shows it, with a country code. What it cannot read goes as typed. */
export function PhoneField(props: PhoneFieldProps): JSX.Element {
  const info = createQuery(() => payam.api.server.info.query());
  const numbers = createQuery(() => import('./numbers.ts'));
  const [typed, setTyped] = createSignal(untrack(() => props.value) ?? '');
  const [picked, setPicked] = createSignal<CountryCode>();

  const home = (): CountryCode | undefined => picked() ?? info.data()?.phone_region;
  const understood = createMemo(() => {
    const country = home();
    return country && numbers.data()?.understand(typed(), country);
  });
  const required = (): boolean => props.required ?? info.data()?.phone_required ?? true;

  const names = createMemo(() => new Intl.DisplayNames(locale(), { type: 'region' }));
  const nameOf = (country: CountryCode): string => names().of(country) ?? country;
  const sorted = createMemo(() => sortedByName(numbers.data()?.countries() ?? [], nameOf));

  const hint = (): string | undefined => {
    const phone = understood();
    if (!phone) return undefined;
    // Embedded left to right: with no letter in it, a number's groups would follow the sentence's direction.
    const number = `\u2066${phone.formatInternational()}\u2069`;
    if (!phone.isValid() || !phone.country) return t('phone.doubtful', { number });
    return t('phone.understood', { number, country: nameOf(phone.country) });
  };

  const pick = (country: CountryCode): void => {
    const phone = understood();
    setPicked(country);
    // A code that was typed would overrule the choice.
    if (phone && typed().includes('+')) setTyped(phone.nationalNumber);
  };

  return (
    <div class={styles.phone}>
      <Field
        name="phone"
        label={t('phone')}
        value={typed()}
        data-value={understood()?.number}
        onInput={(event) => setTyped(event.currentTarget.value)}
        hint={hint()}
        placeholder={required() ? undefined : t('optional')}
        required={required()}
        type="tel"
        dir="ltr"
        autocomplete="tel"
        lead={
          <Show when={numbers.data() && (understood()?.country ?? home())}>
            {(shown) => (
              <div class={styles.country} dir="ltr">
                <span aria-hidden="true">
                  {flag(shown())} {numbers.data()?.callingCode(shown())}
                </span>
                <ChevronDown size={16} />
                <select
                  aria-label={t('phone.country')}
                  onChange={(event) => pick(event.currentTarget.value as CountryCode)}
                >
                  <For each={sorted()}>
                    {(country) => (
                      <option value={country} selected={country === shown()}>
                        {`${nameOf(country)} \u2066${numbers.data()?.callingCode(country) ?? ''}\u2069`}
                      </option>
                    )}
                  </For>
                </select>
              </div>
            )}
          </Show>
        }
      />
    </div>
  );
}

/** A flag is its country's two letters, as regional indicators. */
function flag(country: CountryCode): string {
  const offset = 0x1f1e6 - 'A'.charCodeAt(0);
  return country.replace(/./g, (letter) => String.fromCodePoint(letter.charCodeAt(0) + offset));
}
