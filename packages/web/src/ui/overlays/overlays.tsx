import { createSignal, ErrorBoundary, For, Suspense, type JSX } from 'solid-js';
import { t } from '../../locales/index.ts';
import { toast } from '../feedback/toast.tsx';

const [overlays, setOverlays] = createSignal<readonly (() => JSX.Element)[]>([]);

/** Shows a dialog or menu until it calls `close`, then gives the focus back. It may be a lazy component. */
export function openOverlay(render: (close: () => void) => JSX.Element): void {
  const opener = document.activeElement;
  const close = (): void => {
    setOverlays((all) => all.filter((other) => other !== overlay));
    if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
  };
  const failed = (error: unknown): JSX.Element => {
    console.error(error);
    toast(t('crashed'));
    queueMicrotask(close);
    return undefined;
  };
  const overlay = (): JSX.Element => (
    <ErrorBoundary fallback={failed}>
      <Suspense>{render(close)}</Suspense>
    </ErrorBoundary>
  );
  setOverlays((all) => [...all, overlay]);
}

export function closeOverlays(): void {
  setOverlays([]);
}

export function Overlays(): JSX.Element {
  return <For each={overlays()}>{(overlay) => overlay()}</For>;
}
