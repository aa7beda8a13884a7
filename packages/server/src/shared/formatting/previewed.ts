import type { Entity, Formatted } from '../models.ts';
import { endOf, hrefOf } from './entities.ts';

/** The distinct links to web pages, but for those that a spoiler covers or that hold a name or a password. */
export function visibleLinks({ text, entities }: Formatted): string[] {
  const spoilers = entities.filter(({ type }) => type === 'spoiler');
  const isCovered = (link: Entity): boolean =>
    spoilers.some((spoiler) => spoiler.offset < endOf(link) && link.offset < endOf(spoiler));
  const links = entities.flatMap((entity) => {
    const href = hrefOf(text, entity);
    return href && /^https?:\/\/[^/@]+\//.test(href) && !isCovered(entity) ? href : [];
  });
  return [...new Set(links)];
}

export function previewedLink(formatted: Formatted | null): string | undefined {
  return formatted ? visibleLinks(formatted)[0] : undefined;
}
