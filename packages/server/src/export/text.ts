import escape from 'escape-html';
import { nest, type Piece } from '../shared/formatting/nest.ts';
import { formattedOf, type Written } from '../shared/formatting/visible.ts';
import type { Entity } from '../shared/models.ts';

export const TEXT_STYLE = `
.text { white-space: pre-wrap; } pre, blockquote { margin: .3rem 0; padding: .3rem .6rem; background: #8882; white-space: pre-wrap; }
blockquote { border-inline-start: 3px solid #888; } .spoiler { background: #8884; } .spoiler:not(:focus-within) > span { visibility: hidden; }`;

const TAGS: Partial<Record<Entity['type'], string>> = {
  bold: 'strong',
  italic: 'em',
  underline: 'u',
  strikethrough: 's',
  code: 'code',
  pre: 'pre',
  blockquote: 'blockquote',
  mention: 'bdi',
};

/** A message's text, with its formatting. A named link is followed by its address. */
export function textHtml(message: Written): string {
  const html = nest(formattedOf(message)).map(draw).join('');
  return html && `<div class="text" dir="auto">${html}</div>`;
}

function draw(piece: Piece): string {
  if (typeof piece === 'string') return escape(piece);
  const { entity, href, children } = piece;
  const inner = children.map(draw).join('');
  if (entity.type === 'spoiler') return `<span class="spoiler" tabindex="0"><span>${inner}</span></span>`;
  if (href) {
    const address = entity.type === 'text_link' ? ` <small dir="ltr">(${escape(href)})</small>` : '';
    return `<a href="${escape(href)}" rel="noreferrer">${inner}</a>${address}`;
  }
  const tag = TAGS[entity.type];
  return tag ? `<${tag}${tag === 'pre' ? ' dir="auto"' : ''}>${inner}</${tag}>` : inner;
}
