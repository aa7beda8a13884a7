// How words of Persian and Arabic are put together. All of it is about folded text, where ك is ک and ي is ی.

export const IS_ARABIC_SCRIPT = /^\p{sc=Arabic}/u;

/** What Persian writes before or after a word: joined to it, after a half-space, or after a space. */
const PREFIXES = new Set('می نمی بی'.split(' '));
const SUFFIXES = new Set(
  'ها های هایی هایم هایت هایش هایمان هایتان هایشان تر تری ترین ام ات اش ای ایم اید اند مان تان شان ی و'.split(
    ' ',
  ),
);

/** The article, perhaps after "and", "so", "with" or "like". After "for" it loses its first letter. */
const ARTICLE = /^[وف]?(?:[بک]?ال|لل)(?=..)/;
/** These only look as if they had one. */
const NO_ARTICLE = /^[وف]?[بک]?(?:ال(?:له|ان|ذی|تی)|لله)$/;
/** With no dictionary, a particle is told from a word's own first letter only by how much is left. */
const PARTICLES = [/^[وفبل](?=...)/, /^[وف][بل](?=...)/, /^[وف]?ک(?=....)/];
/** Persian joins only its "and". */
const PERSIAN_PARTICLES = [/^و(?=...)/];

export function isAffixBetween(left: string, right: string): boolean {
  return PREFIXES.has(left) || SUFFIXES.has(right);
}

/** Ask it of the text as written: an Arabic keyboard has none of these letters. */
export function looksPersian(text: string): boolean {
  return /[پچژگ\u06a9\u06cc]/.test(text);
}

export function withoutArticle(word: string): string | undefined {
  return ARTICLE.test(word) && !NO_ARTICLE.test(word) ? word.replace(ARTICLE, '') : undefined;
}

/** What the word may be without the particles that are joined to its front. */
export function withoutParticles(word: string, persian: boolean): string[] {
  return (persian ? PERSIAN_PARTICLES : PARTICLES)
    .filter((particle) => particle.test(word))
    .map((particle) => word.replace(particle, ''));
}
