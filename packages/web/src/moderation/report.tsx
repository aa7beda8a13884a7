import type { Message, User } from '@payam/client';
import Flag from 'lucide-solid/icons/flag';
import { lazy } from 'solid-js';
import { t } from '../locales/index.ts';
import type { MenuItem } from '../ui/overlays/Menu.tsx';
import { openOverlay } from '../ui/overlays/overlays.tsx';

const ReportDialog = lazy(() => import('./ReportDialog.tsx'));

type Subject = User | Message;

/** Asks why, and reports a person or a message to the server's admins. */
export function report(subject: Subject, onSent?: () => void): void {
  openOverlay((close) => <ReportDialog subject={subject} onSent={onSent} onClose={close} />);
}

export function reportAction(subject: Subject): MenuItem {
  return { label: t('report'), icon: Flag, danger: true, onSelect: () => report(subject) };
}
