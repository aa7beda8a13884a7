import { lazy } from 'solid-js';
import { openOverlay } from '../ui/overlays/overlays.tsx';

const ShareDialog = lazy(() => import('./ShareDialog.tsx'));

/** Shows the link to a person or a public group, with its QR code. */
export function share(username: string): void {
  openOverlay((close) => <ShareDialog username={username} onClose={close} />);
}
