import { fold } from '@payam/client';
import ar from 'cldr-annotations-full/annotations/ar/annotations.json?url';
import en from 'cldr-annotations-full/annotations/en/annotations.json?url';
import fa from 'cldr-annotations-full/annotations/fa/annotations.json?url';
import list from 'unicode-emoji-json/data-by-group.json?url';
import type { Locale } from '../../locales/core/locale.ts';

export type GroupName =
  | 'recent'
  | 'smileys_emotion'
  | 'people_body'
  | 'animals_nature'
  | 'food_drink'
  | 'travel_places'
  | 'activities'
  | 'objects'
  | 'symbols'
  | 'flags';

export interface Emoji {
  emoji: string;
  name: string;
  /** Folded search words, in the interface's language and in English. */
  words: string[];
}

export interface Group {
  name: GroupName;
  emojis: Emoji[];
}

type Listed = { slug: GroupName; emojis: { emoji: string; name: string; emoji_version: string }[] }[];
type Annotated = { annotations: { annotations: Record<string, { default?: string[]; tts?: string[] }> } };

const annotations: Record<Locale, string> = { ar, en, fa };
const loaded: Partial<Record<Locale, Group[]>> = {};
/** Later ones are still empty boxes on many phones, the receiver's included. */
const NEWEST_VERSION = 14;

async function fetchJson<T>(url: string): Promise<T> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  return (await response.json()) as T;
}

function foldWords(text: string): string[] {
  return text.split(/\s+/).map(fold).filter(Boolean);
}

/** A flag is its region's code, spelled in regional indicator letters. */
function regionOf(emoji: string): string | null {
  if (!/^\p{Regional_Indicator}{2}$/u.test(emoji)) return null;
  return emoji.replace(/./gu, (letter) => String.fromCodePoint(Number(letter.codePointAt(0)) - 0x1f1e6 + 65));
}

export async function loadCatalog(language: Locale): Promise<Group[]> {
  return (loaded[language] ??= await fetchCatalog(language));
}

async function fetchCatalog(language: Locale): Promise<Group[]> {
  const [groups, annotated] = await Promise.all([
    fetchJson<Listed>(list),
    fetchJson<Annotated>(annotations[language]),
  ]);
  const regions = new Intl.DisplayNames(language, { type: 'region' });
  return groups.map((group) => ({
    name: group.slug,
    emojis: group.emojis
      .filter(({ emoji_version }) => Number(emoji_version) <= NEWEST_VERSION)
      .map(({ emoji, name: english }) => {
        const local = annotated.annotations.annotations[emoji.replaceAll('\ufe0f', '')];
        const region = regionOf(emoji);
        const name = local?.tts?.[0] ?? (region && regions.of(region)) ?? english;
        return { emoji, name, words: foldWords([name, english, ...(local?.default ?? [])].join(' ')) };
      }),
  }));
}

/** Those with a word that starts with each typed word; whole-word matches come first. */
export function searchEmoji(groups: readonly Group[], typed: string): Emoji[] {
  const wanted = foldWords(typed);
  const exact = ({ words }: Emoji): number => wanted.filter((word) => words.includes(word)).length;
  return groups
    .flatMap((group) => group.emojis)
    .filter(({ words }) => wanted.every((start) => words.some((word) => word.startsWith(start))))
    .sort((a, b) => exact(b) - exact(a));
}
