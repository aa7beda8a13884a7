import { isSite } from './domains.ts';

export const MAX_URL_LENGTH = 2048;

/**
 * Never part of an address: spaces, quotation marks, the punctuation of Arabic and of East Asian scripts,
 * emoji, and the invisible characters that could make it read as another. ZWNJ is a part of Persian words.
 */
const ENDS_ADDRESS =
  /[\s<>"`\\…—―،؛؟۔।\u3001-\u3004\u3008-\u301f！（），：；？．［］｡｢｣､\p{Pi}\p{Pf}„‚\p{Cc}\p{Extended_Pictographic}\p{Emoji_Presentation}]|(?!\u200c)\p{Cf}/u;
/** In `https://example.orgرا`, a word of another script follows the name of the site with no space. */
const HOST_BEFORE_WORD = /[a-z\d.-]{1,253}\.[a-z]{2,24}(?::\d{1,5})?(?=(?!\p{sc=Latin})\p{L})/iuy;
const CLOSING_PUNCTUATION = ".,:;!?'*|–•·・٫٬\u200c";
const OPENER: Record<string, string> = { ')': '(', ']': '[', '}': '{' };

/** Where the address that goes on at `from` ends. A bracket belongs to it only as one of a pair. */
export function addressEnd(text: string, from: number): number {
  HOST_BEFORE_WORD.lastIndex = from;
  if (text.endsWith('://', from) && HOST_BEFORE_WORD.test(text)) return HOST_BEFORE_WORD.lastIndex;
  const open: { bracket: string; at: number }[] = [];
  let end = from;
  while (end < text.length) {
    const character = String.fromCodePoint(text.codePointAt(end) ?? 0);
    const isApostrophe = character === '’' && /\p{L}/u.test(text[end + 1] ?? '');
    if (ENDS_ADDRESS.test(character) && !isApostrophe) break;
    if ('([{'.includes(character)) open.push({ bracket: character, at: end });
    else if (character in OPENER && open.pop()?.bracket !== OPENER[character]) break;
    end += character.length;
  }
  const trailing = `${CLOSING_PUNCTUATION}([{`;
  while (end > from && trailing.includes(text.charAt(end - 1))) end--;
  return end;
}

/** The address as a browser will read it, or undefined unless it is safe to open. */
export function safeUrl(url: string): URL | undefined {
  if (url.length > MAX_URL_LENGTH || !/^(https?:\/\/|mailto:|tel:)[^\s\p{Cc}]+$/iu.test(url))
    return undefined;
  try {
    return new URL(url);
  } catch {
    return undefined;
  }
}

/** An address as people write one, perhaps with no scheme, made whole. Undefined unless it is safe to open. */
export function wholeAddress(written: string): string | undefined {
  if (safeUrl(written)) return written;
  const [, host = '', path] = /^([\p{L}\p{N}.-]+)(?::\d+)?(?:$|([/?#]))/u.exec(written) ?? [];
  const url = `https://${written}`;
  return host.includes('.') && isSite(host, path === '/') && safeUrl(url) ? url : undefined;
}
