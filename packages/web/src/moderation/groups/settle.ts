/**
 * For a click on a button whose row then leaves a dialog's list. The dialog takes the focus, or Escape would reach
 * the chat behind it. The second half of a double click is dropped, since the next row has moved up by then.
 */
export function maySettleRow(event: MouseEvent & { currentTarget: Element }): boolean {
  if (event.detail > 1) return false;
  event.currentTarget.closest<HTMLElement>('[role=dialog]')?.focus();
  return true;
}
