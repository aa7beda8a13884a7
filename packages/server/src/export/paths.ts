import { extname } from 'node:path';

/** In characters, of up to four bytes each: file systems allow a name 255. */
const LONGEST_STEM = 50;

export const chatPage = (chat_id: number, number: number): string =>
  `chats/${chat_id}/messages${number > 1 ? `-${number}` : ''}.html`;

/** A name that unpacks on any system. The id in front also keeps it from being one of Windows's devices. */
export function filePath({ id, name }: { id: number; name: string }): string {
  const safe = name.toWellFormed().replace(/[<>:"/\\|?*\p{Cc}]|[. ]+$/gu, '_');
  const extension = /^\.\w{1,10}$/.exec(extname(safe))?.[0] ?? '';
  const stem = Array.from(safe.slice(0, safe.length - extension.length)).slice(0, LONGEST_STEM);
  return `files/${id}-${stem.join('')}${extension}`;
}
