import { lazy } from 'solid-js';
import type { MenuOptions } from '../../ui/overlays/Menu.tsx';
import { openOverlay } from '../../ui/overlays/overlays.tsx';
import type { Entry } from '../state/entries.ts';
import type { Scope } from '../state/scope.ts';

const MessageMenu = lazy(() => import('./MessageMenu.tsx'));

export function openMessageMenu(scope: Scope, entry: Entry | undefined, at: MenuOptions['at']): void {
  if (!entry || entry.message?.system) return;
  const selected = getSelection()?.toString() ?? '';
  openOverlay((close) => (
    <MessageMenu scope={scope} entry={entry} selected={selected} at={at} onClose={close} />
  ));
}
