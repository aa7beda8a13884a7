import { formatNumber, perLocale } from './core/intl.ts';

const numbers = (options: Intl.NumberFormatOptions): (() => Intl.NumberFormat) =>
  perLocale((tag) => new Intl.NumberFormat(tag, options));

const bytes = numbers({ style: 'unit', unit: 'byte', unitDisplay: 'long' });
const multiples = ['kilobyte', 'megabyte', 'gigabyte'].map((unit) =>
  perLocale((tag) => {
    // The short forms in Persian are Latin letters.
    const unitDisplay = tag.startsWith('en') ? 'short' : 'long';
    return new Intl.NumberFormat(tag, { style: 'unit', unit, unitDisplay, maximumFractionDigits: 1 });
  }),
);
const twoDigits = numbers({ minimumIntegerDigits: 2 });

export function formatSize(size: number): string {
  const power = multiples.filter((_, index) => size >= 1024 ** (index + 1)).length;
  return (multiples[power - 1] ?? bytes)().format(size / 1024 ** power);
}

export function formatDuration(seconds: number): string {
  return `${formatNumber(Math.floor(seconds / 60))}:${twoDigits().format(Math.floor(seconds % 60))}`;
}
