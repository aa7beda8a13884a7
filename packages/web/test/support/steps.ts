import type { Locator, Page } from 'playwright-core';
import { expect } from 'vitest';

export const button = (within: Page | Locator, name: string | RegExp) =>
  within.getByRole('button', { name, exact: true });
export const field = (page: Page, name: string) => page.getByLabel(name, { exact: true });
export const composer = (page: Page) => page.getByRole('textbox', { name: 'Message', exact: true });
export const chatRow = (page: Page, title: string) =>
  page.getByRole('navigation').getByRole('link').filter({ hasText: title });
export const bubble = (page: Page, text: string) =>
  page.getByLabel('Messages', { exact: true }).getByText(text);
export const rows = (page: Page, list: string) =>
  page.getByRole('list', { name: list, exact: true }).getByRole('listitem');
/** Matches a sentence whatever bidi isolates stand around the names in it. */
export const words = (text: string) =>
  new RegExp([...text].map((letter) => letter.replace(/[^\w ]/, '\\$&')).join('[\u2068\u2069]*'));
export const pathOf = (page: Page) => page.url().replace(new URL(page.url()).origin, '');

/** A new password is typed twice, as its form asks. */
export async function fill(page: Page, values: Record<string, string>) {
  for (const [name, value] of Object.entries(values)) {
    const input = field(page, name);
    await input.fill(value);
    const isNewPassword =
      /^(New p|P)assword$/.test(name) && (await input.getAttribute('autocomplete')) === 'new-password';
    if (isNewPassword) await field(page, 'Repeat the password').fill(value);
  }
}

export async function signIn(page: Page, { username, password }: { username: string; password: string }) {
  await fill(page, { Username: username, Password: password });
  await button(page, 'Sign in').click();
}

/** Fills in the registration form, and stops at the recovery codes, which "Continue" leaves. */
export async function signUp(
  page: Page,
  who: Record<'firstname' | 'username' | 'phone' | 'password', string>,
) {
  await fill(page, {
    'First name': who.firstname,
    'Phone number': who.phone,
    Username: who.username,
    Password: who.password,
  });
  await button(page, 'Create account').click();
  return shownCodes(page);
}

export async function shownCodes(page: Page) {
  const codes = rows(page, 'Recovery codes');
  await codes.first().waitFor();
  return codes.allTextContents();
}

/** Gives the page a fingerprint reader that always says yes. */
export async function addAuthenticator(page: Page) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('WebAuthn.enable');
  await devtools.send('WebAuthn.addVirtualAuthenticator', {
    options: {
      protocol: 'ctap2',
      transport: 'internal',
      hasResidentKey: true,
      hasUserVerification: true,
      isUserVerified: true,
    },
  });
}

export async function say(page: Page, text: string) {
  await composer(page).fill(text);
  await composer(page).press('Enter');
}

export async function choose(page: Page, opener: Locator, item: string) {
  await opener.click();
  await page.getByRole('menuitem', { name: item }).click();
}

export async function agree(page: Page, action: string) {
  await button(page.getByRole('alertdialog'), action).click();
}

/** Waits until the field is marked invalid and described by this text. */
export async function expectFieldError(page: Page, name: string, text: string) {
  const described = () =>
    field(page, name).evaluate(
      (input) =>
        input.ariaInvalid === 'true' &&
        document.getElementById(input.getAttribute('aria-describedby')!)?.textContent,
    );
  await expect.poll(described).toBe(text);
}

/** Everything in localStorage and IndexedDB, as one string to search. */
export function storedText(page: Page) {
  return page.evaluate(async () => {
    const done = <T>(request: IDBRequest<T>) =>
      new Promise<T>((resolve) => (request.onsuccess = () => resolve(request.result)));
    const found: unknown[] = [{ ...localStorage }];
    for (const { name } of await indexedDB.databases()) {
      const db = await done(indexedDB.open(name!));
      for (const store of db.objectStoreNames)
        found.push(await done(db.transaction(store).objectStore(store).getAll()));
      db.close();
    }
    return JSON.stringify(found, (_, value: unknown) => (value instanceof Map ? [...value] : value));
  });
}

/** A 3000×2000 JPEG of noise, red on its left half and blue on its right: as heavy as a phone's photo. */
export async function largePhoto(page: Page) {
  const url = await page.evaluate(() => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 3000, height: 2000 });
    const context = canvas.getContext('2d')!;
    const pixels = context.createImageData(3000, 2000);
    for (let at = 0; at < 3000 * 2000; at++) {
      pixels.data[at * 4 + (at % 3000 < 1500 ? 0 : 2)] = 220;
      pixels.data[at * 4 + 1] = (Math.imul(at, at) >>> 9) % 64;
      pixels.data[at * 4 + 3] = 255;
    }
    context.putImageData(pixels, 0, 0);
    return canvas.toDataURL('image/jpeg', 0.98);
  });
  return { name: 'photo.jpg', mimeType: 'image/jpeg', buffer: Buffer.from(url.split(',')[1]!, 'base64') };
}
