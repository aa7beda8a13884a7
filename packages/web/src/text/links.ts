import { tokenize } from 'linkifyjs';

export interface Piece {
  text: string;
  href: string | null;
}

const SAFE_SCHEME = /^(https?:\/\/|mailto:)/i;
// These can make an address read as another one.
const BIDI_CONTROL = /[\u202a-\u202e\u2066-\u2069]/;
// linkify leaves Latin punctuation after an address out of it, but not these.
const CLOSING_PUNCTUATION = /[،؛؟»]+$/;

/** Cuts text into plain runs and links. Joined again, the pieces are the text. */
export function splitLinks(text: string): Piece[] {
  return tokenize(text).flatMap((token): Piece[] => {
    const whole = token.toString();
    const href = token.isLink ? token.toHref('https') : '';
    if (!SAFE_SCHEME.test(href) || BIDI_CONTROL.test(whole)) return [{ text: whole, href: null }];
    const closing = CLOSING_PUNCTUATION.exec(whole)?.[0];
    if (!closing) return [{ text: whole, href }];
    return [
      { text: whole.slice(0, -closing.length), href: href.slice(0, -closing.length) },
      { text: closing, href: null },
    ];
  });
}
