import type { Person } from '../../packages/server/test/support/harness.ts';
import type { Figure } from '../support/figures.ts';
import type { Backlog } from './open-time.ts';
import { signIn, type Stage } from './stage.ts';

const EARLY = 500;
const SCROLLED = 5000;

/** Scrolls back a screen a frame, counting the page's elements in every frame. */
export async function domSize(stage: Stage, reader: Person, { chat_id, count }: Backlog): Promise<Figure> {
  const page = await signIn(stage, reader);
  await page.goto(`/chats/${chat_id}`);
  await page.getByRole('article').last().waitFor();

  const peakUntil = (until: number): Promise<number> =>
    page.getByRole('log').evaluate(async (list, oldest) => {
      const deadline = performance.now() + 300_000;
      let peak = 0;
      while (Number(/#(\d+)/.exec(list.textContent)?.[1] ?? Infinity) > oldest) {
        if (performance.now() > deadline) throw new Error(`Scrolling never reached message ${oldest}`);
        list.scrollTop -= list.clientHeight;
        await new Promise(requestAnimationFrame);
        peak = Math.max(peak, document.querySelectorAll('*').length);
      }
      return peak;
    }, until);

  const early = await peakUntil(count - EARLY);
  const late = await peakUntil(count - SCROLLED);
  await page.context().close();
  return {
    name: `Most elements through ${SCROLLED} messages against the first ${EARLY}, ratio`,
    value: late / early,
    most: 1.5,
    detail: `${late} and ${early} elements`,
  };
}
