import { createSignal, For, Suspense, type JSX } from 'solid-js';

const [overlays, setOverlays] = createSignal<readonly (() => JSX.Element)[]>([]);

/** Shows a dialog or menu until it calls `close`, then gives the focus back. It may be a lazy component. */
export function openOverlay(render: (close: () => void) => JSX.Element): void {
  const opener = document.activeElement;
  const overlay = (): JSX.Element =>
    render(() => {
      setOverlays((all) => all.filter((other) => other !== overlay));
      if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
    });
  setOverlays((all) => [...all, overlay]);
}

export function closeOverlays(): void {
  setOverlays([]);
}

export function Overlays(): JSX.Element {
  return <For each={overlays()}>{(overlay) => <Suspense>{overlay()}</Suspense>}</For>;
}
