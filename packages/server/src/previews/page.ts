import { Parser } from 'htmlparser2';
import { characters } from '../shared/characters.ts';

const TITLE_LENGTH = 150;
const DESCRIPTION_LENGTH = 300;
/** The parser's time grows with the square of the nesting, and no head has this many. */
const MAX_TAGS = 3000;

export interface Page {
  title: string | null;
  description: string | null;
  picture: string | undefined;
}

/** What a page says of itself: by Open Graph, by Twitter's tags, or by plain HTML. */
export function readPage(html: string, url: URL): Page {
  const said = statementsIn(html);
  const first = (...names: string[]): string | undefined => names.map((name) => said.get(name)).find(Boolean);
  const base = URL.parse(said.get('<base>') ?? '', url.href) ?? url;
  const picture = first(
    'og:image',
    'og:image:secure_url',
    'og:image:url',
    'twitter:image',
    'twitter:image:src',
  );
  return {
    title: oneLine(first('og:title', 'twitter:title', '<title>'), TITLE_LENGTH),
    description: oneLine(first('og:description', 'twitter:description', 'description'), DESCRIPTION_LENGTH),
    picture: picture && URL.parse(picture, base.href)?.href,
  };
}

/** By the name of each meta tag, with `<title>` and `<base>`. Of several with one name, the first stands. */
function statementsIn(html: string): Map<string, string> {
  const said = new Map<string, string>();
  const note = (name = '', value = ''): void => {
    const key = name.trim().toLowerCase();
    if (!said.get(key)) said.set(key, value.trim());
  };
  let tags = 0;
  let drawings = 0;
  let title: string | undefined;
  const parser = new Parser({
    onopentag(tag, attributes) {
      if (++tags > MAX_TAGS) parser.pause();
      if (tag === 'meta')
        for (const name of [attributes.property, attributes.name]) note(name, attributes.content);
      if (tag === 'base') note('<base>', attributes.href);
      if (tag === 'svg') drawings++;
      if (tag === 'title' && drawings === 0) title = '';
    },
    ontext(text) {
      if (title !== undefined) title += text;
    },
    onclosetag(tag) {
      if (tag === 'svg') drawings--;
      if (tag === 'title') note('<title>', title);
      title = undefined;
    },
  });
  parser.end(html);
  return said;
}

/** Without controls, or the marks that would turn the text around it. */
function oneLine(text: string | undefined, most: number): string | null {
  const line = (text ?? '')
    .slice(0, most * 8)
    .replace(/[\p{Cs}\u202a-\u202e\u2066-\u2069]/gu, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
  const all = characters(line);
  return all.length > most ? `${all.slice(0, most - 1).join('')}…` : line || null;
}
