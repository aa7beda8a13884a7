import type { Entity, Formatted } from '../models.ts';
import { endOf, hrefOf } from './entities.ts';

/** The link that gets a preview: the first to a web page that no spoiler covers and that holds no password. */
export function previewedLink(formatted: Formatted | null): string | undefined {
  if (!formatted) return undefined;
  const { text, entities } = formatted;
  const spoilers = entities.filter(({ type }) => type === 'spoiler');
  const isCovered = (link: Entity): boolean =>
    spoilers.some((spoiler) => spoiler.offset < endOf(link) && link.offset < endOf(spoiler));
  for (const entity of entities) {
    const href = hrefOf(text, entity);
    if (href && /^https?:\/\/[^/@]+\//.test(href) && !isCovered(entity)) return href;
  }
  return undefined;
}
