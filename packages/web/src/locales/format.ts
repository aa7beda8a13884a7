import { languages, locale } from './core/locale.ts';
import { UNREAD_CAP, type User } from '@payam/client';
import { createSignal } from 'solid-js';
import { formatNumber, perLocale } from './core/intl.ts';
import { t } from './index.ts';

export { formatNumber };

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;

/** Relative wording reads this clock, so that "today" and "5 minutes ago" age on an open screen. */
const [now, setNow] = createSignal(new Date());

export function startClock(): void {
  setInterval(() => setNow(new Date()), MINUTE / 2);
}

function dates(options: Intl.DateTimeFormatOptions): () => Intl.DateTimeFormat {
  return perLocale((tag) => new Intl.DateTimeFormat(tag, options));
}

const time = dates({ hour: 'numeric', minute: '2-digit' });
const weekday = dates({ weekday: 'short' });
const year = dates({ year: 'numeric' });
const dayOfYear = dates({ day: 'numeric', month: 'long' });
const shortDay = dates({ day: 'numeric', month: 'short' });
const fullDay = dates({ day: 'numeric', month: 'long', year: 'numeric' });
const numericDay = dates({ dateStyle: 'short' });
const relative = perLocale((tag) => new Intl.RelativeTimeFormat(tag));
const lists = perLocale((tag) => new Intl.ListFormat(tag));

export function formatTime(date: Date): string {
  return time().format(date);
}

export function formatDay(date: Date): string {
  const age = daysAgo(date);
  if (age === 0) return t('today');
  if (age === 1) return t('yesterday');
  return (isThisYear(date) ? dayOfYear : fullDay)().format(date);
}

/** As short as its age allows: a time, a weekday or a date. */
export function formatRecent(date: Date): string {
  const age = daysAgo(date);
  if (age <= 0) return formatTime(date);
  if (age < 7) return weekday().format(date);
  return (isThisYear(date) ? shortDay : numericDay)().format(date);
}

/** "online", or when the person last was. */
export function formatLastSeen({ online, last_seen }: Pick<User, 'online' | 'last_seen'>): string {
  if (online) return t('online');
  if (!last_seen) return t('seen.recently');
  const minutes = Math.floor((now().getTime() - last_seen.getTime()) / MINUTE);
  if (minutes < 1) return t('seen.now');
  if (minutes < 60) return t('seen.when', { when: relative().format(-minutes, 'minute') });
  const age = daysAgo(last_seen);
  if (age > 1) return t('seen.when', { when: formatDay(last_seen) });
  return t(age === 0 ? 'seen.today' : 'seen.yesterday', { time: formatTime(last_seen) });
}

export function formatList(items: readonly string[]): string {
  return lists().format(items);
}

function daysAgo(date: Date): number {
  return Math.round((new Date(now()).setHours(0, 0, 0, 0) - new Date(date).setHours(0, 0, 0, 0)) / DAY);
}

/** In the reader's calendar: the Solar Hijri year turns in March. */
function isThisYear(date: Date): boolean {
  return year().format(date) === year().format(now());
}

/** A count at the cap means "that many or more". */
export function formatUnread(count: number): string {
  return count < UNREAD_CAP ? formatNumber(count) : `${formatNumber(UNREAD_CAP - 1)}+`;
}

const UNITS = [
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
] as const;

/** In the largest unit that says it exactly. */
export function formatSpan(seconds: number): string {
  const [unit, size] = UNITS.find(([, length]) => seconds % length === 0) ?? ['second', 1];
  return (seconds / size).toLocaleString(languages[locale()].tag, {
    style: 'unit',
    unit,
    unitDisplay: 'long',
  });
}
