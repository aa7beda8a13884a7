import type { Attachment } from '@payam/client';
import { lazy } from 'solid-js';
import { openOverlay } from '../../ui/overlays/overlays.tsx';

const Viewer = lazy(() => import('./Viewer.tsx'));

/** Shows pictures and videos on the whole screen, beginning with the one at `start`. */
export function openViewer(files: readonly Attachment[], start: number): void {
  openOverlay((close) => <Viewer pictures={files} start={start} onClose={close} />);
}
