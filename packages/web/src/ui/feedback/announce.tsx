import { createSignal, For, type JSX } from 'solid-js';

const KEPT_MS = 7000;
const MOST_KEPT = 5;

const [lines, setLines] = createSignal<readonly { text: string }[]>([]);

/** Says something to screen readers only. */
export function announce(text: string): void {
  const line = { text };
  setLines((all) => [...all, line].slice(-MOST_KEPT));
  setTimeout(() => setLines((all) => all.filter((other) => other !== line)), KEPT_MS);
}

export function Announcements(): JSX.Element {
  return (
    <div class="visually-hidden" aria-live="polite" data-live-announcer="true">
      <For each={lines()}>{(line) => <p>{line.text}</p>}</For>
    </div>
  );
}
