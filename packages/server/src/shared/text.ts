const DIGIT = /\p{Nd}/u;

/** Unicode encodes every script's digits as unbroken runs of ten, from zero to nine. */
export function asciiDigits(text: string): string {
  return text.replace(/(?![0-9])\p{Nd}/gu, (digit) => {
    const code = digit.codePointAt(0) ?? 0;
    let zero = code;
    while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
    return String((code - zero) % 10);
  });
}

const SAME_LETTER: Record<string, string> = {
  ي: 'ی',
  ى: 'ی',
  ك: 'ک',
  ة: 'ه',
  ە: 'ه',
  ٱ: 'ا',
  ı: 'i',
  ς: 'σ',
  ß: 'ss',
};

/** Latin letters that Unicode does not take apart into a letter and an accent, as people type them without. */
const PLAIN_LATIN: Record<string, string> = {
  ...{ ł: 'l', đ: 'd', ð: 'd', ø: 'o', ħ: 'h', ŧ: 't', ƀ: 'b', ǥ: 'g', ɨ: 'i', ʉ: 'u', ƶ: 'z' },
  ...{ ɓ: 'b', ɗ: 'd', ɖ: 'd', ƒ: 'f', ƙ: 'k', ƴ: 'y', ŋ: 'n', ɲ: 'n', ə: 'e', ɛ: 'e', ɔ: 'o' },
  ...{ æ: 'ae', œ: 'oe', þ: 'th' },
};

/**
 * Removes what a search ignores: case, accents, vowel marks, tatweel, joiners, Arabic against Persian letters
 * and the script of digits. Done here because Postgres does none of it, whatever its locale.
 * Folded text is stored, so a change here needs a migration that folds it again.
 */
export function fold(text: string): string {
  return foldKeepingStrokes(text).replace(/[æ-ʉ]/g, (letter) => PLAIN_LATIN[letter] ?? letter);
}

/** Leaves letters such as ł and ø, as the first release did. */
export function foldKeepingStrokes(text: string): string {
  const bare = text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/(?=\p{Mn})[\u0300-\u06ff]|[\u0640\p{Default_Ignorable_Code_Point}]/gu, '');
  return asciiDigits(bare)
    .replace(/[يىكةەٱıςß]/g, (letter) => SAME_LETTER[letter] ?? letter)
    .normalize('NFC');
}

/** Folded, and without separators: "Ali Reza" and "ali_reza" are both "alireza". */
export function nameKey(text: string): string {
  return fold(text).replace(/[^\p{L}\p{N}\p{M}]/gu, '');
}
