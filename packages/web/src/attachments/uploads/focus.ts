/** So that Enter sends, and the focus is not lost with a button that goes. On a phone it would raise the keyboard. */
export function focusComposer(): void {
  if (matchMedia('(pointer: coarse)').matches) return;
  document.querySelector<HTMLElement>('[data-drop-zone] textarea')?.focus();
}
