const RTL_LETTER = /[\p{Script=Arabic}\p{Script=Hebrew}\p{Script=Syriac}\p{Script=Thaana}\p{Script=Nko}]/u;
const WORD = /\p{L}[\p{L}\p{M}\u200c]*/gu;
const MENTION_OR_LINK = /@\w+|(?:https?:\/\/|www\.)\S+/gi;
const BIDI_CONTROL = /[\u202a-\u202e\u2066-\u2069]/g;

/**
 * The direction a text was written in; undefined when it has none of its own and should follow the page.
 * `dir="auto"` takes the first strong character, and so is misled by a leading mention, link, flag or
 * borrowed English word.
 */
export function textDirection(text: string): 'ltr' | 'rtl' | undefined {
  const words = text.replace(MENTION_OR_LINK, ' ').match(WORD);
  if (!words) return /\w/.test(text) ? 'ltr' : undefined;
  const rtl = words.filter((word) => RTL_LETTER.test(word));
  return RTL_LETTER.test(words[0]) || rtl.length > words.length / 2 ? 'rtl' : 'ltr';
}

export function withoutBidiControls(text: string): string {
  return text.replace(BIDI_CONTROL, '');
}

/** Wraps text so that it cannot reorder the sentence around it. */
export function isolate(text: string): string {
  return `\u2068${withoutBidiControls(text)}\u2069`;
}

/** In right-to-left text a bare `@bob` would read "bob@". */
export function isolateMentions(text: string): string {
  return text.replace(/\B@\w+/g, isolate);
}
