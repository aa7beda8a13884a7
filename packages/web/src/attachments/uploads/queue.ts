import { MAX_FILES_PER_MESSAGE, PayamError, type Attachment } from '@payam/client';
import { createComputed, createRoot, createSignal, on, untrack } from 'solid-js';
import { errorText } from '../../locales/index.ts';
import { t } from '../../locales/messages/attachments.ts';
import { formatSize } from '../../locales/sizes.ts';
import { account } from '../../session/account.ts';
import { useSession } from '../../session/index.ts';
import { payam } from '../../session/payam.ts';
import { announce } from '../../ui/feedback/announce.tsx';
import { toast } from '../../ui/feedback/toast.tsx';
import { shrink } from './shrink.ts';
import { transfer } from './transfer.ts';

/** A browser opens six connections to a host. The rest stay free for messages and pictures. */
const AT_ONCE = 3;

type Progress =
  | { step: 'waiting' }
  | { step: 'sending'; share: number }
  | { step: 'done'; attachment: Attachment }
  | { step: 'failed'; reason: string; final?: boolean; offline?: boolean };

export interface Upload {
  chat_id: number;
  file: File;
  as_file: boolean;
  /** What is sent. It is kept, since an upload resumes only with the same bytes. */
  prepared?: File;
  cancel: AbortController;
  progress: () => Progress;
  setProgress: (progress: Progress) => void;
}

export interface Uploads {
  add: (files: File[]) => void;
  /** The files that are attached or on their way; not those that failed. */
  count: () => number;
  busy: () => boolean;
  /** Removes the finished ones and returns them, in the order they were added. */
  take: () => Attachment[];
  items: () => Upload[];
  /** Whether the photos go as they are, as files. Undefined when there are none. */
  asFiles: () => boolean | undefined;
  setAsFiles: (as_file: boolean) => void;
}

const [all, setAll] = createSignal<readonly Upload[]>([]);

createRoot(() => createComputed(on(account, dropAll, { defer: true })));

addEventListener('online', () => {
  for (const upload of untrack(all)) {
    const progress = upload.progress();
    if (progress.step === 'failed' && progress.offline) retryUpload(upload);
  }
});

function dropAll(): void {
  for (const upload of all()) upload.cancel.abort();
  setAll([]);
}

const at =
  (...steps: Progress['step'][]) =>
  (upload: Upload): boolean =>
    steps.includes(upload.progress().step);

/** A chat's view of this tab's uploads, which go on while another chat is open. */
export function createUploads(chat_id: number): Uploads {
  const items = (): Upload[] => all().filter((upload) => upload.chat_id === chat_id);
  const asFiles = (): boolean | undefined => items().find(({ file }) => isPhoto(file))?.as_file;
  return {
    items,
    asFiles,
    setAsFiles(as_file) {
      const photos = items().filter(({ file }) => isPhoto(file));
      setAll(
        all().map((upload) => (photos.includes(upload) ? newUpload(chat_id, upload.file, as_file) : upload)),
      );
      photos.forEach(giveUp);
      startWaiting();
    },
    count: () => items().filter(at('waiting', 'sending', 'done')).length,
    busy: () => items().some(at('waiting', 'sending')),
    add(files) {
      const room = MAX_FILES_PER_MESSAGE - items().length;
      if (files.length > room) toast(t('upload.too_many', { count: MAX_FILES_PER_MESSAGE }));
      setAll([...all(), ...files.slice(0, room).map((file) => newUpload(chat_id, file, asFiles() ?? false))]);
      startWaiting();
    },
    take() {
      const taken = items().filter(at('done'));
      setAll(all().filter((upload) => !taken.includes(upload)));
      return taken
        .map(({ progress }) => progress())
        .flatMap((end) => (end.step === 'done' ? end.attachment : []));
    },
  };
}

/** Whether a reload would lose a file in any chat. */
export function hasUploads(): boolean {
  return all().length > 0;
}

export function removeUpload(upload: Upload): void {
  setAll(all().filter((other) => other !== upload));
  giveUp(upload);
}

function giveUp(upload: Upload): void {
  const progress = upload.progress();
  upload.cancel.abort();
  // Should this fail, the server clears the abandoned file later.
  if (progress.step === 'done')
    payam.api.files.discard.mutate({ file_id: progress.attachment.id }).catch(() => undefined);
}

export function retryUpload(upload: Upload): void {
  upload.setProgress({ step: 'waiting' });
  startWaiting();
}

function newUpload(chat_id: number, file: File, as_file: boolean): Upload {
  const [progress, setProgress] = createSignal<Progress>({ step: 'waiting' });
  const cancel = new AbortController();
  return { chat_id, file, as_file: as_file && isPhoto(file), cancel, progress, setProgress };
}

/** Windows knows no type for HEIC. */
function isPhoto({ type, name }: File): boolean {
  return (
    /^image\/(jpeg|a?png|webp|gif|avif|hei[cf])$/.test(type) || /\.(jpe?g|png|webp|hei[cf])$/i.test(name)
  );
}

function startWaiting(): void {
  const free = AT_ONCE - all().filter(at('sending')).length;
  for (const upload of all().filter(at('waiting')).slice(0, free)) void send(upload).then(startWaiting);
}

async function send(upload: Upload): Promise<void> {
  const { file, as_file, cancel, setProgress } = upload;
  const most = useSession().info()?.file_max_bytes ?? Infinity;
  const onProgress = (share: number): void => setProgress({ step: 'sending', share });
  onProgress(0);
  try {
    upload.prepared ??= isPhoto(file) && !as_file ? await shrink(file) : file;
    if (upload.prepared.size > most) {
      setProgress({ step: 'failed', reason: t('upload.too_large', { size: formatSize(most) }), final: true });
      return;
    }
    const attachment = await transfer(upload.prepared, { as_file, signal: cancel.signal, onProgress });
    setProgress({ step: 'done', attachment });
    if (cancel.signal.aborted) giveUp(upload);
    else announce(t('upload.done', { name: file.name }));
  } catch (error) {
    const offline = error instanceof PayamError && error.reason === 'network_error';
    setProgress({ step: 'failed', reason: errorText(error), offline });
  }
}
