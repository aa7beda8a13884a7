import { type Accessor, createEffect, on } from 'solid-js';
import type { Typed } from '../../../text/restyle.ts';

const MOST_STEPS = 200;

/** Every change to the field goes through here, because a browser forgets its own undo steps when script writes. */
export interface Editor {
  current: () => Typed;
  /** Makes a change as one step. */
  change: (edit: (typed: Typed) => Typed) => void;
  undo: () => void;
  redo: () => void;
  onBeforeInput: (event: InputEvent) => void;
  onInput: () => void;
}

export function createEditor(
  field: () => HTMLTextAreaElement,
  text: Accessor<string>,
  write: (text: string) => void,
): Editor {
  let past: Typed[] = [];
  let future: Typed[] = [];
  /** The value that the steps lead up to. */
  let known = '';
  /** The run of typing or deleting that the next key may continue. */
  let run: { kind: string; caret: number } | undefined;

  // A send, another message to edit or another tab's draft begins a new history.
  createEffect(
    on(text, (now) => {
      if (now !== known) [past, future, run, known] = [[], [], undefined, now];
    }),
  );

  function current(): Typed {
    const { value, selectionStart, selectionEnd } = field();
    return { value, start: selectionStart, end: selectionEnd };
  }

  function beginStep(): void {
    past = [...past.slice(1 - MOST_STEPS), current()];
    future = [];
  }

  function show({ value, start, end }: Typed): void {
    run = undefined;
    field().value = value;
    field().setSelectionRange(start, end);
    write((known = field().value));
  }

  function travel(from: Typed[], to: Typed[]): void {
    const now = current();
    // A key that changed nothing, as Backspace at the start, left a step like the present.
    while (from.at(-1)?.value === now.value) from.pop();
    const step = from.pop();
    if (!step) return;
    to.push(now);
    show(step);
  }
  const undo = (): void => travel(past, future);
  const redo = (): void => travel(future, past);

  return {
    current,
    undo,
    redo,
    change(edit) {
      const changed = edit(current());
      beginStep();
      show(changed);
    },
    onBeforeInput(event) {
      const kind = event.inputType;
      if (kind.startsWith('history')) {
        event.preventDefault();
        if (kind === 'historyUndo') undo();
        else redo();
        return;
      }
      const { start, end } = current();
      const isKey = /^(insertText|deleteContent)/.test(kind) && start === end && start === run?.caret;
      const goesOn = run?.kind === kind && (isKey || kind === 'insertCompositionText');
      if (!goesOn) beginStep();
      run = { kind, caret: start };
    },
    onInput() {
      if (run) run.caret = field().selectionEnd;
      write((known = field().value));
    },
  };
}
