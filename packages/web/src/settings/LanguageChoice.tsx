import type { JSX } from 'solid-js';
import { t } from '../locales/account.ts';
import { languages, locale, locales } from '../locales/locale.ts';
import { chooseLocale } from '../shell/preferences.ts';
import { Choice } from '../ui/Choice.tsx';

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
