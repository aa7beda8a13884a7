import type { Page } from 'playwright-core';

interface Tour {
  page: Page;
  direct_id: number;
  group_id: number;
  /** Called on each screen, once it has finished loading. */
  look: (screen: string) => Promise<void>;
}

/** Visits every screen of a signed-in desktop or phone, in any language, and ends signed out. */
export async function tour({ page, direct_id, group_id, look }: Tour) {
  const at = async (screen: string, ready: string) => {
    await page.locator(ready).first().waitFor();
    await page.getByRole('progressbar').first().waitFor({ state: 'detached' });
    await look(screen);
  };
  const visit = async (path: string, screen: string, ready: string) => {
    await page.goto(path);
    await at(screen, ready);
  };
  const press = (icon: string) =>
    page.locator(`:is(button, [role=menuitem]):has(> .lucide-${icon}):visible`).first().click();

  await visit('/', 'chat list', 'nav a');
  await press('menu');
  await at('main menu', '[role=menu]');
  await press('users-round');
  await page.getByRole('checkbox').first().check();
  await at('new group', '[role=dialog]');
  await page.keyboard.press('Escape');
  await page.getByRole('searchbox').fill('a');
  await at('search', 'nav button[data-row]');

  await visit(`/chats/${direct_id}`, 'conversation', 'textarea');
  await press('info');
  await at('person', '.lucide-at-sign');
  await visit(`/chats/${group_id}?panel=info`, 'group', 'section [aria-haspopup]');
  await press('log-out');
  await at('confirmation', '[role=alertdialog]');

  await visit('/contacts', 'contacts', 'li');
  await press('user-round-plus');
  await page.locator('[type=submit]').click();
  await at('add contact', '[aria-invalid=true]');

  await visit('/settings', 'settings', 'nav a');
  await visit('/settings/profile', 'profile', 'form');
  await page
    .locator('[type=file]')
    .setInputFiles(new URL('../public/icon-maskable.png', import.meta.url).pathname);
  await at('crop', 'canvas');
  await visit('/settings/password', 'password', 'form');
  await visit('/settings/appearance', 'appearance', 'fieldset');
  await visit('/settings/delete', 'delete account', 'h2');
  await visit('/nowhere', 'not found', '.lucide-compass');

  await page.request.post('/api/logout', { headers: { Origin: new URL(page.url()).origin } });
  await visit('/', 'login', 'form');
  await page.locator('a[href^="/register"]').click();
  await at('register', '[type=tel]');
}
