import type { JSX } from 'solid-js';
import { t } from '../locales/account/account.ts';
import { languages, locale, locales } from '../locales/core/locale.ts';
import { Choice } from '../ui/forms/Choice.tsx';
import { chooseLocale } from './preferences.ts';

export function LanguageChoice(props: { hideLabel?: boolean }): JSX.Element {
  return (
    <Choice
      label={t('language')}
      hideLabel={props.hideLabel}
      options={locales}
      value={locale()}
      onChange={chooseLocale}
    >
      {(option) => <span lang={option}>{languages[option].name}</span>}
    </Choice>
  );
}
