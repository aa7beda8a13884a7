import type { BrowserContextOptions, Page } from 'playwright-core';
import { setAdmin } from '../../../server/src/admin/grant.ts';
import type { useBrowser } from './browser.ts';
import { addAuthenticator } from './steps.ts';

interface Tour {
  page: Page;
  direct_id: number;
  group_id: number;
  /** Called on each screen, once it has finished loading. */
  look: (screen: string) => Promise<void>;
}

function guide(page: Page, look: Tour['look']) {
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

  return { at, visit, press };
}

/** Visits the everyday screens of a signed-in desktop or phone, in any language, and ends signed out. */
export async function tour({ page, direct_id, group_id, look }: Tour) {
  const { at, visit, press } = guide(page, look);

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

  await visit('/directory', 'directory', 'h1');
  await visit('/@alice', 'username', 'main section p');
  await visit('/settings', 'settings', 'nav a');
  await visit('/settings/profile', 'profile', 'form');
  await page
    .locator('[type=file]')
    .setInputFiles(new URL('../../public/icon-maskable.png', import.meta.url).pathname);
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

/** Visits the screens that guard an account, and the admin area, as a user of its own. Ends as a new one. */
export async function accountTour(
  app: ReturnType<typeof useBrowser>,
  options: BrowserContextOptions,
  look: (page: Page, screen: string) => Promise<void>,
) {
  const [mina, troll] = await app.world.users('mina', 'troll');
  const page = await app.open(mina, '/', options);
  const { at, visit, press } = guide(page, (screen) => look(page, screen));
  const submit = async (values: Record<string, string>) => {
    for (const [name, value] of Object.entries(values)) await page.locator(`[name=${name}]`).fill(value);
    await page.locator('[type=submit]').click();
  };
  await mina.api.blocks.add.mutate({ user_id: troll.id });
  await mina.client.upload(new File([new Uint8Array(300_000)], 'notes.bin'));
  await addAuthenticator(page);

  await visit('/settings/notifications', 'notifications', 'h2');
  await visit('/settings/privacy', 'privacy', 'li');
  await visit('/settings/devices', 'devices', 'li');
  await visit('/settings/storage', 'storage', '[role=meter]');
  await visit('/settings/export', 'export', 'main p strong');
  await visit('/settings/recovery', 'recovery codes', 'form');
  await page.goto('/settings/passkeys');
  await page.locator('[class*=page] > button').click();
  await at('new passkey', '[role=dialog]');
  await submit({ current_password: mina.password });
  await at('passkeys', 'li');

  await visit('/admin', 'not an admin', '.lucide-shield-x');
  await setAdmin(app.world.parts.db, mina.username, true);
  await mina.api.admin.users.ban.mutate({ user_id: troll.id });
  await visit('/admin/users', 'users', 'li');
  await page.locator('li', { hasText: mina.username }).getByRole('button').click();
  await press('link');
  await page.locator('[role=alertdialog] [autofocus]').click();
  await at('recovery link', 'code');
  await visit('/admin/load', 'load', 'figure input');
  await visit('/admin/log', 'action log', 'li');
  await visit('/admin/server', 'server settings', 'select');
  await visit('/admin/health', 'health', 'li');
  await visit('/admin/assistant', 'connect a model', 'form');
  await visit('/admin/registration', 'registration switch', '[role=switch]');

  await mina.api.sessions.endOthers.mutate();
  await at('session ended', '[role=alert]');
  await page.locator('[role=alert] + button').click();
  await at('sign in again', '[role=dialog]');

  await visit('/login', 'login', 'form');
  await visit('/recover', 'recover', 'li');
  await mina.api.admin.updateSettings.mutate({ registration_open: false });
  await visit('/register', 'registration closed', 'main:not(:has(form)) h1');
  await mina.api.admin.updateSettings.mutate({ registration_open: true });
  await page.reload();
  await submit({
    firstname: 'Nima',
    username: `nima_${mina.id}`,
    phone: `0935${1_000_000 + mina.id}`,
    password: mina.password,
    password_repeat: mina.password,
  });
  await at('first recovery codes', '.lucide-download');
}
