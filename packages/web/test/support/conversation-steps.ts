import type { Page, WebSocketRoute } from 'playwright-core';
import type { World } from '../../../server/test/support/harness.ts';

let pairs = 0;

/** Two new people and their chat. Tests look through Alice's browser. */
export async function pair(world: World) {
  pairs++;
  const [alice, bob] = await Promise.all([
    world.user(`alice${pairs}`, { firstname: 'Alice', lastname: undefined }),
    world.user(`bob${pairs}`, { firstname: 'Bob', lastname: undefined }),
  ]);
  const { id: chat_id } = await alice.api.chats.create.mutate({ user_id: bob.id });
  return {
    alice,
    bob,
    chat_id,
    path: `/chats/${chat_id}`,
    bobSays: (content: string) => bob.api.messages.send.mutate({ chat_id, content }),
    /** What the server holds, oldest first. */
    stored: async () =>
      (await bob.api.messages.list.query({ chat_id })).items.map(({ content }) => content).reverse(),
    aliceChat: () => alice.api.chats.get.query({ chat_id }),
  };
}

export const list = (page: Page) => page.getByRole('log');
export const row = (page: Page, text: string) => page.getByRole('article').filter({ hasText: text });
export const tick = (page: Page, text: string, name: string) =>
  row(page, text).getByRole('img', { name, exact: true });

export const fromBottom = (page: Page) =>
  list(page).evaluate((view) => Math.round(view.scrollHeight - view.clientHeight - view.scrollTop));

export const painted = (page: Page) =>
  page.evaluate(async () => {
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  });

/** The numbers of the backlog messages on screen. */
export const onScreen = (page: Page) =>
  list(page).evaluate((view) => {
    const { top, bottom } = view.getBoundingClientRect();
    return [...view.querySelectorAll('[role=article]')]
      .filter(
        (item) => item.getBoundingClientRect().bottom > top && item.getBoundingClientRect().top < bottom,
      )
      .map((item) => Number(/#(\d+)/.exec(item.textContent)?.[1]));
  });

/** Chooses from a message's menu. */
export async function act(page: Page, text: string, item: string) {
  await row(page, text).last().locator('time').click({ button: 'right' });
  await page.getByRole('menu').getByText(item, { exact: true }).click();
}

/** Waits until this message is on screen and lit. */
export async function expectFlash(page: Page, text: string) {
  await page.waitForFunction((wanted) => {
    const lit = document.querySelector('[data-flash]');
    if (!lit?.textContent.includes(wanted) || !lit.checkVisibility({ visibilityProperty: true }))
      return false;
    const [box, view] = [lit.getBoundingClientRect(), lit.closest('[role=log]')!.getBoundingClientRect()];
    return box.top >= view.top && box.bottom <= view.bottom;
  }, text);
}

/** Does something through the API while the page has no connection. Load the page after calling this. */
export async function unplugger(page: Page) {
  let down = false;
  const sockets: WebSocketRoute[] = [];
  await page.routeWebSocket(/./, (socket) =>
    down ? socket.close() : void sockets.push(socket, socket.connectToServer()),
  );
  await page.route('**/trpc/**', (route) => (down ? route.abort() : route.continue()));
  return async (meanwhile: () => Promise<unknown>) => {
    down = true;
    await Promise.all(sockets.splice(0).map((socket) => socket.close()));
    await page.getByText(/Waiting for the network|Connecting/).waitFor();
    await meanwhile();
    down = false;
  };
}
