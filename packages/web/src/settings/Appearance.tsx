import Moon from 'lucide-solid/icons/moon';
import Sun from 'lucide-solid/icons/sun';
import SunMoon from 'lucide-solid/icons/sun-moon';
import type { JSX } from 'solid-js';
import { Dynamic } from 'solid-js/web';
import { t } from '../locales/account/account.ts';
import { LanguageChoice } from '../shell/LanguageChoice.tsx';
import { chooseTheme, theme, themes } from '../shell/preferences.ts';
import { Choice } from '../ui/forms/Choice.tsx';

const icons = { system: SunMoon, light: Sun, dark: Moon };

export function Appearance(): JSX.Element {
  return (
    <>
      <LanguageChoice />
      <Choice label={t('theme')} options={themes} value={theme()} onChange={chooseTheme}>
        {(option) => (
          <>
            <Dynamic component={icons[option]} />
            {t(`theme.${option}`)}
          </>
        )}
      </Choice>
    </>
  );
}
