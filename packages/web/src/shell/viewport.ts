import { listen } from '../ui/events/listen.ts';

/**
 * Safari lays its keyboard over the page instead of shrinking it. The app is sized to the part that
 * stays visible, so that the composer sits above the keys and the header stays in sight.
 */
export function followKeyboard(): void {
  const viewport = window.visualViewport;
  if (!viewport) return;
  const { style } = document.documentElement;
  const fit = (): void => {
    const covered = viewport.scale < 1.01 && innerHeight - viewport.height > 1;
    style.setProperty('--visible-height', covered ? `${viewport.height}px` : null);
    style.setProperty('--visible-top', covered ? `${viewport.offsetTop}px` : null);
  };
  listen(viewport, 'resize', fit);
  listen(viewport, 'scroll', fit);
}
