import { type Entity, hasHiddenMarks, readMarks, writeMarks } from '@payam/client';
import { lazy } from 'solid-js';
import { fromHtml } from '../../../text/from-html.ts';
import {
  hasStyle,
  insertFormatted,
  insertText,
  isInCode,
  selectedText,
  toggleStyle,
} from '../../../text/restyle.ts';
import { openOverlay } from '../../../ui/overlays/overlays.tsx';
import type { Editor } from './editor.ts';

const LinkDialog = lazy(() => import('./LinkDialog.tsx'));

/** Each is pressed with Ctrl or ⌘. */
export const SHORTCUTS = {
  bold: 'B',
  italic: 'I',
  underline: 'U',
  strikethrough: 'Shift+X',
  spoiler: 'Shift+S',
  code: 'E',
  blockquote: 'Shift+.',
  text_link: 'K',
} satisfies Partial<Record<Entity['type'], string>>;

export type Command = keyof typeof SHORTCUTS;

/** A pasted page any larger than this goes in as plain text. */
const MOST_HTML = 500_000;

/** What only another composer reads from the clipboard. */
const MARKS_TYPE = 'text/x-payam-marks';

export function shortcutOf({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  if (!(ctrlKey || metaKey) || altKey) return '';
  // A Persian or Arabic layout gives only the key's place.
  const name = /^[a-z]$/i.test(key) ? key.toUpperCase() : code.replace('Key', '').replace('Period', '.');
  return shiftKey ? `Shift+${name}` : name;
}

/** Runs what the keys ask for, and returns whether they asked for anything. */
export function runShortcut(editor: Editor, shortcut: string): boolean {
  const command = (Object.keys(SHORTCUTS) as Command[]).find((name) => SHORTCUTS[name] === shortcut);
  const { value, start, end } = editor.current();
  // With nothing selected, Ctrl+K stays the way to the search box.
  if (command === 'text_link' && value.slice(start, end).trim() === '') return false;
  if (command) runCommand(editor, command);
  else if (shortcut === 'Z') editor.undo();
  else if (shortcut === 'Shift+Z' || shortcut === 'Y') editor.redo();
  else return false;
  return true;
}

export function runCommand(editor: Editor, type: Command): void {
  const selection = editor.current();
  if (type !== 'text_link' || hasStyle(selection, type)) {
    editor.change((typed) => toggleStyle(typed, { type }));
    return;
  }
  const link = (url: string): void => editor.change(() => toggleStyle(selection, { type, url }));
  openOverlay((close) => <LinkDialog onLink={link} onClose={close} />);
}

/** Keeps the invisible marks out of other programs. A selection with none is left to the browser. */
export function copySelection(editor: Editor, event: ClipboardEvent): void {
  const typed = editor.current();
  if (!event.clipboardData || !hasHiddenMarks(typed.value.slice(typed.start, typed.end))) return;
  event.preventDefault();
  const selected = selectedText(typed);
  event.clipboardData.setData('text/plain', selected.text);
  event.clipboardData.setData(MARKS_TYPE, writeMarks(selected));
  if (event.type === 'cut') editor.change(() => insertText(typed, ''));
}

/** Text with no formatting is left to the browser, which keeps its spacing exactly. */
export function pasteRichText(editor: Editor, event: ClipboardEvent): void {
  const html = event.clipboardData?.getData('text/html') ?? '';
  const marks = event.clipboardData?.getData(MARKS_TYPE) ?? '';
  if (html + marks === '' || html.length > MOST_HTML || isInCode(editor.current())) return;
  const pasted = marks ? readMarks(marks) : fromHtml(html);
  if (pasted.entities.length === 0) return;
  event.preventDefault();
  editor.change((typed) => insertFormatted(typed, pasted));
}
