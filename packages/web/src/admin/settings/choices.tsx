import { confirm } from '../../ui/overlays/confirm.tsx';
import { createMemo, type JSX } from 'solid-js';
import { t } from '../../locales/admin/settings.ts';
import { languages, locale, locales } from '../../locales/core/locale.ts';
import { useSession } from '../../session/index.ts';
import { createQuery } from '../../ui/loading/query.ts';
import { ChoiceRow } from './rows.tsx';
import { sortedByName } from '../../locales/sorting.ts';

const DAY = 86_400;
export const DEFAULT_LENGTH = 300;
export const SUGGESTED_LENGTH = 4096;

export function LanguageRow(): JSX.Element {
  return (
    <ChoiceRow
      name="language"
      values={[null, ...locales]}
      nameOf={(language) => (language ? languages[language].name : t('language.browser'))}
    />
  );
}

export function PhoneRegionRow(): JSX.Element {
  const { admin } = useSession().payam.api;
  const regions = createQuery(() => admin.phoneRegions.query());
  const names = createMemo(() => new Intl.DisplayNames(locale(), { type: 'region' }));
  const nameOf = (region: string): string => names().of(region) ?? region;
  const sorted = createMemo(() => sortedByName(regions.data()?.regions ?? [], nameOf));
  return <ChoiceRow name="phone_region" values={sorted()} nameOf={nameOf} />;
}

export function MessageLengthRow(): JSX.Element {
  return (
    <ChoiceRow
      name="message_max_length"
      values={[DEFAULT_LENGTH, 1000, 2000, SUGGESTED_LENGTH]}
      nameOf={(length) => t(length === SUGGESTED_LENGTH ? 'length.suggested' : 'length', { length })}
    />
  );
}

export function RetentionRow(): JSX.Element {
  const nameOf = (seconds: number | null): string => {
    if (seconds === null) return t('retention.forever');
    const [unit, count] = seconds % DAY === 0 ? ['day', seconds / DAY] : ['second', seconds];
    const options = { style: 'unit', unit, unitDisplay: 'long' } as const;
    return count.toLocaleString(languages[locale()].tag, options);
  };
  const ask = async (seconds: number | null): Promise<boolean> =>
    seconds === null ||
    confirm({
      title: t('retention.ask', { time: nameOf(seconds) }),
      text: t('retention.hint'),
      action: t('retention.delete'),
      danger: true,
    });
  return (
    <ChoiceRow
      name="retention"
      confirm={ask}
      values={[null, 365 * DAY, 90 * DAY, 30 * DAY, 7 * DAY, DAY]}
      nameOf={nameOf}
    />
  );
}
