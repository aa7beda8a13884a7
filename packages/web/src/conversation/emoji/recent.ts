const KEY = 'recent_emoji';
const MOST_KEPT = 32;

export function recentEmoji(): string[] {
  return localStorage.getItem(KEY)?.split(' ') ?? [];
}

export function rememberEmoji(emoji: string): void {
  const recent = [...new Set([emoji, ...recentEmoji()])].slice(0, MOST_KEPT);
  try {
    localStorage.setItem(KEY, recent.join(' '));
  } catch {
    // Storage is full, and picking must still work.
  }
}
