import type { Chat } from '@payam/client';
import { lazy } from 'solid-js';
import { openOverlay } from '../ui/overlays/overlays.tsx';

const DeleteChatDialog = lazy(() => import('./DeleteChatDialog.tsx'));

export function askToDeleteChat(chat: Chat, onDeleted: () => void): void {
  openOverlay((close) => <DeleteChatDialog chat={chat} onDeleted={onDeleted} onClose={close} />);
}
