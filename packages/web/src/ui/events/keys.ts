/** Safari ends composition before the Enter that confirmed it, and marks that Enter only by this code. */
const IME_KEY_CODE = 229;

export function hasTouchKeyboard(): boolean {
  return matchMedia('(hover: none) and (pointer: coarse)').matches;
}

/** A phone's keyboard has no Shift+Enter, so there Enter breaks the line and the button sends. */
export function isSendKey(event: KeyboardEvent): boolean {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- Safari gives no other sign
  const composing = event.isComposing || event.keyCode === IME_KEY_CODE;
  if (event.key !== 'Enter' || event.shiftKey || composing) return false;
  return event.ctrlKey || event.metaKey || !hasTouchKeyboard();
}

/** A letter or a paste that nothing else on the page would take. */
export function isStrayTyping(event: KeyboardEvent): boolean {
  const writes = event.ctrlKey || event.metaKey ? event.code === 'KeyV' : /^\S$/u.test(event.key);
  const taken = (event.target as Element).closest('input, textarea, select, [role$=dialog], [role=menu]');
  return writes && !event.altKey && !taken;
}

export function isEditKey({ key, altKey, shiftKey, isComposing }: KeyboardEvent): boolean {
  return key === 'ArrowUp' && !altKey && !shiftKey && !isComposing;
}

/** The Latin letter of a Ctrl or ⌘ shortcut. A Persian or Arabic layout gives only the key's place. */
export function commandLetter({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  if (!(ctrlKey || metaKey) || altKey || shiftKey) return '';
  return (/^[a-z]$/i.test(key) ? key : code.replace('Key', '')).toLowerCase();
}
