import type { Attachment } from '@payam/client';
import { withoutBidiControls } from '../../locales/core/direction.ts';
import { t } from '../../locales/messages/attachments.ts';

/** What stands for a message's files in a preview or a quote. Empty when it has none. */
export function attachmentLabel(files: readonly Attachment[]): string {
  const [first] = files;
  if (!first) return '';
  if (files.length > 1)
    return t(files.every(({ kind }) => kind === 'image') ? 'photos' : 'files', { count: files.length });
  if (first.kind === 'image') return t('photo');
  return first.kind === 'video' || first.kind === 'voice' ? t(first.kind) : withoutBidiControls(first.name);
}
