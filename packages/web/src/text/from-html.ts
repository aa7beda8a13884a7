import { safeUrl, sliceFormatted, type Entity, type Formatted } from '@payam/client';

type Style = Omit<Entity, 'offset' | 'length'>;
type Styles = Partial<Record<Entity['type'], Style | false>>;

const UNSEEN = 'script, style, template, head, button, svg, [hidden], [aria-hidden=true]';
const PARAGRAPHS = 'p, h1, h2, h3, h4, h5, h6';
const LINES = `${PARAGRAPHS}, div, li, tr, ul, ol, dt, dd, pre, blockquote, section, article, header, footer, hr`;

/** The text and formatting of pasted HTML. It is read in a document that runs and loads nothing. */
export function fromHtml(html: string): Formatted {
  // Even there, the page's content policy would refuse each style.
  const unstyled = html
    .replace(/<style\b[^]*?<\/style>/gi, '')
    .replace(/<[^<>]*>/g, (tag) => tag.replace(/\sstyle=/i, ' data-style='));
  const entities: Entity[] = [];
  let text = '';
  /** What parts the next text from the last, if any follows. */
  let gap = '';
  let lastStyles: Styles = {};

  function add(piece: string, styles: Styles): void {
    const lead = text === '' ? '' : gap;
    for (const style of Object.values(styles)) {
      if (!style) continue;
      const reach = lastStyles[style.type] === style ? 0 : lead.length;
      entities.push({ ...style, offset: text.length + reach, length: lead.length - reach + piece.length });
    }
    text += lead + piece;
    [gap, lastStyles] = ['', styles];
  }

  function widenGap(to: string): void {
    if (!gap.includes('\n') || to.length > gap.length) gap = to;
  }

  function addText(data: string, styles: Styles, keepsSpace: boolean): void {
    if (keepsSpace) {
      add(data.replace(/\r\n?/g, '\n'), styles);
      return;
    }
    const [, before, words = '', after = ''] =
      /^( ?)(.*?)( ?)$/s.exec(data.replace(/[ \t\r\n]+/g, ' ')) ?? [];
    if (before && !/\s$/.test(text.slice(-1))) gap ||= ' ';
    if (words === '') return;
    add(words, styles);
    gap = after;
  }

  function visit(node: Node, outer: Styles, keepsSpace: boolean): void {
    if (node instanceof Text) {
      addText(node.data, outer, keepsSpace);
      return;
    }
    if (!(node instanceof HTMLElement) || node.matches(UNSEEN)) return;
    if (node.matches('br')) return void (gap = `${gap.replace(' ', '')}\n`);
    const styles = outer.pre ? outer : { ...outer, ...stylesOf(node, outer) };
    const lineBreak =
      node.matches(PARAGRAPHS) && !node.closest('li, td, th') ? '\n\n' : node.matches(LINES) ? '\n' : '';
    if (lineBreak && !node.matches('li > :first-child:not(ul, ol)')) widenGap(lineBreak);
    if (node.matches('li')) add(bulletOf(node), outer);
    if (node.matches('td + td, th + th, th + td')) widenGap('\t');
    const isPreformatted =
      node.matches('pre') || /white-space(-collapse)?:\s*(pre|break-spaces)/.test(node.dataset.style ?? '');
    for (const child of node.childNodes) visit(child, styles, keepsSpace || isPreformatted);
    if (lineBreak) widenGap(lineBreak);
  }

  visit(new DOMParser().parseFromString(unstyled, 'text/html').body, {}, false);
  return sliceFormatted({ text: text.replaceAll('\u00a0', ' '), entities }, 0, text.trimEnd().length);
}

function stylesOf(element: HTMLElement, outer: Styles): Styles {
  const css = element.dataset.style ?? '';
  const isMonospace = /font-family:[^;]*monospace/.test(css);
  // Editors copy code as coloured lines in one such element.
  if (element.matches('pre') || (element.matches('div') && isMonospace && /white-space:\s*pre/.test(css))) {
    const language = /\blang(?:uage)?-([\w+#-]{1,32})/.exec(
      `${element.className} ${element.querySelector('code')?.className}`,
    )?.[1];
    return { pre: language ? { type: 'pre', language } : { type: 'pre' } };
  }
  const url = element.matches('a') ? safeUrl(element.getAttribute('href') ?? '')?.href : undefined;
  const isNamed = url !== undefined && url !== safeUrl(element.textContent.trim())?.href;
  const found: Partial<Record<Entity['type'], boolean>> = {
    bold:
      element.matches('b, strong, th, h1, h2, h3, h4, h5, h6') || /font-weight:\s*(bold|[6-9]00)/.test(css),
    italic: element.matches('i, em') || /font-style:\s*italic/.test(css),
    underline:
      (element.matches('u, ins') || /text-decoration[^;]*underline/.test(css)) && !element.closest('a'),
    strikethrough: element.matches('s, del, strike') || /text-decoration[^;]*line-through/.test(css),
    spoiler: element.matches('[data-spoiler], tg-spoiler'),
    code: element.matches('code, kbd, samp, tt'),
    blockquote: element.matches('blockquote'),
  };
  const styles: Styles = isNamed ? { text_link: { type: 'text_link', url } } : {};
  for (const [type, has] of Object.entries(found) as [Entity['type'], boolean][])
    if (has) styles[type] = outer[type] || { type };
  // Google Docs wraps all that it copies in a <b> that is not bold.
  if (/font-weight:\s*(normal|[1-4]00)/.test(css)) styles.bold = false;
  return styles;
}

function bulletOf(item: HTMLElement): string {
  const list = item.parentElement;
  const indent = list?.parentElement?.closest('li') ? '  ' : '';
  if (!(list instanceof HTMLOListElement)) return `${indent}• `;
  return `${indent}${list.start + [...list.children].indexOf(item)}. `;
}
