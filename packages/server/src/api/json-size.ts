import { refuse } from './errors.ts';

const MAX_CONTAINERS = 50_000;

/** Call it before parsing. `{}` takes twenty times its length in memory, so a limit on bytes is not enough. */
export function checkJsonSize(text: string): void {
  if (text.length <= MAX_CONTAINERS) return;
  let containers = 0;
  let inString = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') inString = !inString;
    else if (character === '\\') at++;
    else if (!inString && (character === '{' || character === '[')) containers++;
  }
  if (containers > MAX_CONTAINERS) {
    refuse('body_too_large', `JSON holds at most ${MAX_CONTAINERS} objects and lists.`, {
      limit: MAX_CONTAINERS,
    });
  }
}
