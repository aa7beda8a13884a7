import type { Figure } from '../support/figures.ts';

const [WIDTH, LABEL, BAR, ROW] = [640, 90, 460, 24];

/** A bar for each system in each contest, each contest on a scale of its own. */
export function chart(figures: Figure[]): string {
  let y = 0;
  const marks = figures.flatMap(({ name, bars = [], most }) => {
    if (bars.length === 0) return [];
    const longest = Math.max(...bars.map(([, value]) => value));
    const title = `${name.replace(/, against.*/, '')} (${most ? 'lower' : 'higher'} is better)`;
    return [
      `<text x="12" y="${(y += ROW + 8)}" font-weight="600">${title}</text>`,
      ...bars.flatMap(([system, value], n) => {
        const width = Math.round((BAR * value) / longest);
        return [
          `<text x="12" y="${(y += ROW)}">${system}</text>`,
          `<rect x="${LABEL}" y="${y - 14}" width="${width}" height="18" rx="3" fill="${n ? '#b9b2a0' : '#0b7570'}"/>`,
          `<text x="${LABEL + width + 8}" y="${y}">${value.toLocaleString('en', { maximumSignificantDigits: 3 })}</text>`,
        ];
      }),
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y + ROW}" font-family="sans-serif" font-size="14" fill="#1f2a2a">`,
    '<rect width="100%" height="100%" rx="8" fill="#fffdf7"/>',
    ...marks,
    '</svg>\n',
  ].join('\n');
}
