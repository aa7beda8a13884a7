import { expect, test } from 'vitest';
import { slowTest } from '../../../../test/support/slow.ts';
import { useBrowser } from '../support/browser.ts';
import {
  agree,
  bubble,
  button,
  chatRow,
  composer,
  expectFieldError,
  field,
  fill,
  largePhoto,
  pathOf,
  say,
  signIn,
  signUp,
  storedText,
} from '../support/steps.ts';

const app = useBrowser();
const PASSWORD = 'a long enough password';

async function register(firstname: string, username: string, phone: string) {
  const page = await app.open(null);
  await page.getByRole('link', { name: 'Create account' }).click();
  await signUp(page, { firstname, username, phone, password: PASSWORD });
  await button(page, 'Continue').click();
  await page.getByText('No chats yet').waitFor();
  return page;
}

test('two people register, find each other and chat live', async () => {
  const sara = await register('Sara', 'sara_x', '۰۹۳۵ ۱۲۳ ۴۵۶۷');
  const omid = await register('Omid', 'omid', '+98 935 765 4321');

  await omid.getByRole('searchbox').fill('@Sara_X');
  await button(omid, /Sara/).click();
  await omid.getByRole('heading', { name: /Sara.*online/ }).waitFor();
  await say(omid, 'سلام سارا');

  await chatRow(sara, 'سلام سارا').click();
  await bubble(sara, 'سلام سارا').waitFor();
  await sara.getByRole('heading', { name: /Omid.*online/ }).waitFor();
  await composer(sara).pressSequentially('Hello');
  await omid.getByRole('heading', { name: /Sara.*typing/ }).waitFor();
  await composer(sara).press('Enter');
  await bubble(omid, 'Hello').waitFor();

  await sara.close();
  await omid.getByRole('heading', { name: /Sara.*last seen/ }).waitFor();
});

slowTest('registration shows each refusal beside its field', async () => {
  const taken = await app.world.user('taken');
  const page = await app.open(null, '/register');
  const attempt = async (values: Record<string, string>) => {
    await fill(page, values);
    await button(page, 'Create account').click();
  };

  await attempt({});
  await expectFieldError(page, 'First name', 'Fill this in.');
  await attempt({
    'First name': 'Nima',
    'Phone number': '09350000001',
    Username: 'TAKEN',
    Password: 'short',
  });
  await expectFieldError(page, 'Password', 'Use at least 8 characters.');
  await attempt({ Password: PASSWORD, Username: taken.username.toUpperCase() });
  await expectFieldError(page, 'Username', 'That username is taken.');
  await attempt({ Username: 'nima', 'Phone number': '12' });
  await expectFieldError(page, 'Phone number', 'Enter a phone number of 7 to 15 digits.');
});

slowTest('login says what was wrong, then returns to the page that was asked for', async () => {
  const alice = await app.world.user('alice');
  const page = await app.open(null, '/settings/password');

  await signIn(page, { username: 'nobody', password: PASSWORD });
  await expectFieldError(page, 'Username', 'There is no such user.');
  await signIn(page, { username: alice.username, password: 'not the password' });
  await expectFieldError(page, 'Password', 'That password is wrong.');
  await signIn(page, alice);
  await field(page, 'Current password').waitFor();

  await page.goto('/login?next=//127.0.0.1:1/elsewhere');
  await page.getByText('No chats yet').waitFor();
  expect(page.url()).toBe(`${app.world.url}/`);
});

slowTest('every profile field and the password can be changed', async () => {
  const bob = await app.world.user('bob');
  const page = await app.open(bob, '/settings/profile');
  await fill(page, {
    'First name': 'بابک',
    'Last name': 'نیک‌نام',
    'Phone number': '09350000002',
    Username: 'Babak',
    Bio: 'x'.repeat(101),
  });
  await button(page, 'Save').click();
  await expectFieldError(page, 'Bio', 'Use at most 100 characters.');
  await fill(page, { Bio: 'Tea first' });
  await button(page, 'Save').click();
  await page.getByRole('navigation').getByText('بابک نیک‌نام').waitFor();
  expect(await bob.api.users.me.query()).toMatchObject({
    phone: '+989350000002',
    username: 'Babak',
    bio: 'Tea first',
  });

  await page.getByRole('link', { name: 'Password' }).click();
  await fill(page, { 'Current password': 'not the password', 'New password': 'a new password' });
  await button(page, 'Change password').click();
  await expectFieldError(page, 'Current password', 'That is not your current password.');
  await fill(page, { 'Current password': bob.password });
  await button(page, 'Change password').click();
  await page.getByText('Your password is changed.').waitFor();
  await app.open({ username: 'babak', password: 'a new password' });
});

slowTest('a photo over the limit is cropped where the user chose, and shrunk', async () => {
  const carol = await app.world.user('carol');
  const page = await app.open(carol, '/settings/profile');
  const picker = page.locator('input[type=file]');
  await picker.setInputFiles({ name: 'a.png', mimeType: 'image/png', buffer: Buffer.from('not a picture') });
  await page.getByText('That file is not a picture').waitFor();

  const photo = await largePhoto(page);
  expect(photo.buffer.length).toBeGreaterThan(2 ** 20);
  await picker.setInputFiles(photo);
  await page.getByRole('slider', { name: 'Zoom' }).fill('2');
  await page.getByRole('img', { name: /Drag the photo/ }).hover();
  await page.mouse.down();
  await page.mouse.move(0, 400);
  await page.mouse.up();
  await button(page, 'Use photo').click();

  const avatar = page.getByRole('navigation').locator('img');
  const { width, height, red, blue } = await avatar.evaluate(async (image: HTMLImageElement) => {
    await image.decode();
    const context = document.createElement('canvas').getContext('2d')!;
    context.drawImage(image, 0, 0);
    const [red, , blue] = context.getImageData(0, 0, 1, 1).data;
    return { width: image.naturalWidth, height: image.naturalHeight, red: red!, blue: blue! };
  });
  expect(width).toBe(height);
  expect(blue - red).toBeGreaterThan(150);

  await button(page, 'Remove photo').click();
  await avatar.waitFor({ state: 'detached' });
});

slowTest('signing out in one tab signs out the other and erases what was stored', async () => {
  const dara = await app.world.user('dara');
  const { id } = await dara.api.chats.create.mutate({ user_id: dara.id });
  const page = await app.open(dara, `/chats/${id}`);
  await say(page, 'a private note');
  await composer(page).fill('a private draft');
  await expect.poll(() => storedText(page)).toMatch(/a private draft.*a private note/);

  const other = await page.context().newPage();
  await other.goto('/settings');
  await button(other, 'Sign out').click();
  await agree(other, 'Sign out');

  for (const tab of [page, other]) {
    await button(tab, 'Sign in').waitFor();
    await expect.poll(() => tab.getByRole('alert').count()).toBe(0);
    await expect.poll(() => pathOf(tab)).toBe('/login');
  }
  await expect.poll(() => storedText(page)).toBe('[{},[],[]]');
  expect((await page.context().cookies()).filter(({ name }) => name.endsWith('_token'))).toEqual([]);
});

slowTest(
  'a session that ends goes to login with a notice, and keeps drafts for the same user only',
  async () => {
    const [elham, farid] = await Promise.all([app.world.user('elham'), app.world.user('farid')]);
    const { id } = await elham.api.chats.create.mutate({ user_id: farid.id });
    const page = await app.open(elham, `/chats/${id}`);
    const endSession = async () => {
      const { password } = elham;
      await elham.api.users.update.mutate({
        user_id: elham.id,
        current_password: password,
        password: (elham.password += '!'),
      });
      await page.getByText('Your session has ended').waitFor();
    };
    await composer(page).fill('half a thought');

    await endSession();
    await signIn(page, elham);
    expect(await composer(page).inputValue()).toBe('half a thought');

    await endSession();
    await signIn(page, farid);
    expect(await composer(page).inputValue()).toBe('');
    expect(await storedText(page)).not.toContain('half a thought');
  },
);

slowTest('deleting an account asks first, and leaves the other person a read-only chat', async () => {
  const [golnar, hadi] = await Promise.all([app.world.user('golnar'), app.world.user('hadi')]);
  const { id } = await golnar.api.chats.create.mutate({ user_id: hadi.id });
  await golnar.api.messages.send.mutate({ chat_id: id, content: 'Goodbye' });
  const [page, other] = await Promise.all([
    app.open(golnar, '/settings/delete'),
    app.open(hadi, `/chats/${id}`),
  ]);
  await composer(other).waitFor();

  await fill(page, { 'Current password': 'not the password' });
  await button(page, 'Delete my account').click();
  await expectFieldError(page, 'Current password', 'That is not your current password.');
  await fill(page, { 'Current password': golnar.password });
  await button(page, 'Delete my account').click();
  await agree(page, 'Cancel');
  expect((await golnar.api.users.me.query()).deleted).toBe(false);
  await button(page, 'Delete my account').click();
  await agree(page, 'Delete for good');

  await button(page, 'Sign in').waitFor();
  await chatRow(other, 'Deleted account').waitFor();
  await composer(other).waitFor({ state: 'detached' });
});

slowTest('/logout signs out, and /recover-password wants the same password twice', async () => {
  const iman = await app.world.user('iman');
  const page = await app.open(iman, '/logout');
  await button(page, 'Sign out').click();
  await button(page, 'Sign in').waitFor();

  await page.goto('/recover-password');
  await fill(page, {
    Username: 'iman',
    'Recovery code': iman.recovery_codes[0],
    'New password': 'a new password',
    'Repeat the password': 'a new pasword',
  });
  await field(page, 'Repeat the password').press('Enter');
  await expectFieldError(page, 'Repeat the password', 'The two passwords differ.');
  await fill(page, { 'Repeat the password': 'a new password' });
  await field(page, 'Repeat the password').press('Enter');
  await page.getByText('Your password is changed.').waitFor();
});
