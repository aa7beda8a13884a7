import type { Entity } from '../models.ts';
import { addressEnd, safeUrl, wholeAddress } from './addresses.ts';

const LETTER = String.raw`\p{sc=Latin}\d`;
const HOST = String.raw`(?:[${LETTER}][${LETTER}-]{0,62}\.){1,8}[a-z]{2,24}(?![${LETTER}_@]|[.-][${LETTER}])`;
const WORD = String.raw`\p{L}\p{N}\p{M}_`;

/** In an address, these can make it read as another. */
const TURNS_TEXT = /[\u202a\u202b\u202d\u202e\u2066-\u2068]/;

/** Each begins only at the start of a word and has a bounded length, which keeps the search linear. */
const FINDINGS = new RegExp(
  [
    String.raw`(?<scheme>(?<![a-z\d])https?://)`,
    String.raw`(?<email>(?<![${LETTER}_.+%-])[${LETTER}_][${LETTER}_.+%-]{0,63}@${HOST})`,
    String.raw`(?<host>(?<![${LETTER}_@/\\-]|[${LETTER}_]\.)${HOST}(?::\d{1,5})?)`,
    String.raw`(?<mention>(?<![${LETTER}_@/])@\w{3,32}(?![${LETTER}_@]))`,
    String.raw`(?<hashtag>(?<![${WORD}#&/])#[${WORD}](?:\u200c?[${WORD}]){0,255})`,
    String.raw`(?<bot_command>(?<![^\s(])/[a-z]\w{0,63}(?:@\w{3,32})?(?![${WORD}/@-]|\.\w))`,
  ].join('|'),
  'giu',
);

/** The links, mentions, hashtags and commands in a stretch of visible text that starts at `base`. */
export function detect(text: string, base: number): Entity[] {
  const found: Entity[] = [];
  FINDINGS.lastIndex = 0;
  for (let match; (match = FINDINGS.exec(text));) {
    const { scheme, host, email, mention, hashtag } = match.groups ?? {};
    const hasPath =
      host !== undefined && /^(\/|[?#]\w)/.test(text.slice(FINDINGS.lastIndex, FINDINGS.lastIndex + 2));
    if (scheme || hasPath) FINDINGS.lastIndex = addressEnd(text, FINDINGS.lastIndex);
    const written = text.slice(match.index, FINDINGS.lastIndex);
    const add = (type: Entity['type']): unknown =>
      found.push({ type, offset: base + match.index, length: written.length });

    if (scheme || host) {
      const isDisguised = TURNS_TEXT.test(text.charAt(FINDINGS.lastIndex));
      if (!isDisguised && (scheme ? safeUrl(written) : wholeAddress(written))) add('url');
    } else if (hashtag) {
      // "#1" is a number.
      if (/\p{L}/u.test(hashtag)) add('hashtag');
    } else add(email ? 'email' : mention ? 'mention' : 'bot_command');
  }
  return found;
}
