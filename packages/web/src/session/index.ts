export { ChatAvatar, UserAvatar } from './ChatAvatar.tsx';
export { useSession } from './current.ts';
export { actionText, chatTitle, displayName, peerOf, shortName, typingText } from './names.ts';
