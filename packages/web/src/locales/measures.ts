import { perLocale } from './core/intl.ts';

const percent = perLocale((tag) => new Intl.NumberFormat(tag, { style: 'percent' }));
const moment = perLocale((tag) => new Intl.DateTimeFormat(tag, { dateStyle: 'medium', timeStyle: 'short' }));
const clock = perLocale((tag) => new Intl.DateTimeFormat(tag, { timeStyle: 'medium' }));

function units(unit: string): () => Intl.NumberFormat {
  return perLocale((tag) => new Intl.NumberFormat(tag, { style: 'unit', unit, unitDisplay: 'long' }));
}

const inSeconds = units('second');
const inMinutes = units('minute');

export function formatPercent(share: number): string {
  return percent().format(share);
}

export function formatMoment(date: Date): string {
  return moment().format(date);
}

/** The time of day, to the second. */
export function formatClock(date: Date): string {
  return clock().format(date);
}

/** Rounded up, so that whoever waits this long is let in. */
export function formatWait(seconds: number): string {
  return seconds < 60 ? inSeconds().format(seconds) : inMinutes().format(Math.ceil(seconds / 60));
}
