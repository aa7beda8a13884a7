import { type Accessor, createSignal } from 'solid-js';

/** Whether the chat is being searched. */
export interface Search {
  /** What it was last opened with. Each opening gives a new object, so the same words count again. */
  opened: Accessor<{ words: string } | undefined>;
  open: (words?: string) => void;
  close: () => void;
}

export function createSearch(): Search {
  const [opened, setOpened] = createSignal<{ words: string }>();
  return { opened, open: (words = '') => setOpened({ words }), close: () => setOpened(undefined) };
}
