import { t } from '../../locales/index.ts';
import { toast } from '../feedback/toast.tsx';

export async function copyText(text: string, done = t('message.copied')): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    toast(done);
  } catch {
    toast(copyByCommand(text) ? done : t('message.not_copied'));
  }
}

/** A server reached over plain http, as on a home network, gets no Clipboard API. */
function copyByCommand(text: string): boolean {
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', fill);
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- its replacement needs https
  const copied = document.execCommand('copy');
  document.removeEventListener('copy', fill);
  return copied;
}
