import { lazy } from 'solid-js';
import { openOverlay } from './overlays.tsx';

export interface Question {
  title: string;
  text: string;
  /** The label of the button that says yes. */
  action: string;
  danger?: boolean;
}

const ConfirmDialog = lazy(() => import('./ConfirmDialog.tsx'));

export function confirm(question: Question): Promise<boolean> {
  return new Promise((resolve) => {
    openOverlay((close) => (
      <ConfirmDialog
        {...question}
        onAnswer={(answer) => {
          close();
          resolve(answer);
        }}
      />
    ));
  });
}
