import { beforeAll, test } from 'vitest';
import { DESKTOP, expectAccessible, PHONE, useBrowser } from './browser.ts';
import { setScene } from './scene.ts';
import { tour } from './tour.ts';

const app = useBrowser();
let scene: Awaited<ReturnType<typeof setScene>>;
beforeAll(async () => void (scene = await setScene(app.world)));

test.each([
  ['en', 'desktop', DESKTOP],
  ['fa', 'phone', PHONE],
])(
  'axe finds nothing serious on any screen, light or dark: %s, %s',
  async (locale, _, device) => {
    const page = await app.open(scene.alice, '/', { locale, ...device });
    const look = async (screen: string) => {
      for (const colorScheme of ['light', 'dark'] as const) {
        await page.emulateMedia({ colorScheme });
        await expectAccessible(page, `${screen}, ${colorScheme}`);
      }
    };
    await tour({ page, look, ...scene });
  },
  300_000,
);
