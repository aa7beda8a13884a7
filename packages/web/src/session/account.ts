import { createSignal } from 'solid-js';
import { clearStored } from './storage.ts';

const KEY = 'account';
/** These describe the device, not the person, and outlast a sign-out. */
const KEPT = ['theme', 'locale'];

const stored = (): number | undefined => Number(localStorage.getItem(KEY)) || undefined;
const [account, setAccount] = createSignal(stored());

/** The id of the user whose chats, drafts and outbox this browser holds. Every tab follows it. */
export { account };

addEventListener('storage', ({ key }) => {
  if (key !== KEY && key !== null) return;
  setAccount(stored());
  // This tab may have written something while the one that signed out was clearing.
  if (!stored()) void erase();
});

/** Someone has signed in. What another person left behind goes first. */
export async function claimBrowser(user_id: number): Promise<void> {
  if (stored() !== user_id) await erase();
  localStorage.setItem(KEY, String(user_id));
  setAccount(user_id);
}

/** Unmounts the signed-in screens, so that they write nothing more, and then erases what they stored. */
export function releaseBrowser(): Promise<void> {
  localStorage.removeItem(KEY);
  setAccount(undefined);
  return erase();
}

function erase(): Promise<void> {
  for (const key of Object.keys(localStorage)) {
    if (key !== KEY && !KEPT.includes(key)) localStorage.removeItem(key);
  }
  return clearStored();
}
