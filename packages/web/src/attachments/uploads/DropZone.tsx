import Upload from 'lucide-solid/icons/upload';
import { createSignal, type JSX, type ParentProps, Show } from 'solid-js';
import { t } from '../../locales/messages/attachments.ts';
import { listen } from '../../ui/events/listen.ts';
import { toast } from '../../ui/feedback/toast.tsx';
import { focusComposer } from './focus.ts';
import type { Uploads } from './queue.ts';
import styles from './uploads.module.css';

/** Takes files that are dropped on it or pasted. `disabled` is for a chat that cannot be written in. */
export function DropZone(props: ParentProps<{ uploads: Uploads; disabled?: boolean }>): JSX.Element {
  // Entering a child comes before leaving its parent, so these are counted.
  const [depth, setDepth] = createSignal(0);
  let zone!: HTMLDivElement;
  let fromThisPage = false;
  const hasFiles = ({ dataTransfer }: DragEvent): boolean => dataTransfer?.types.includes('Files') ?? false;
  // A file would turn the microphone button into Send, and end a recording.
  const closed = (): boolean => props.disabled === true || zone.querySelector('[data-recorder]') !== null;
  const wanted = (event: DragEvent): boolean => hasFiles(event) && !closed() && !fromThisPage;

  function add(files: File[]): void {
    props.uploads.add(files);
    focusComposer();
  }

  function onDrop(event: DragEvent): void {
    setDepth(0);
    if (!wanted(event)) return;
    const items = [...(event.dataTransfer?.items ?? [])];
    const plain = items.filter((item) => !item.webkitGetAsEntry()?.isDirectory);
    if (plain.length < items.length) toast(t('drop.folder'));
    add(plain.flatMap((item) => item.getAsFile() ?? []));
  }

  listen(window, 'dragstart', () => (fromThisPage = true));
  listen(window, 'dragend', () => (fromThisPage = false));
  // A file dropped beside the zone would otherwise replace the app.
  for (const type of ['dragover', 'drop'] as const)
    listen(window, type, (event) => hasFiles(event) && event.preventDefault());
  // eslint-disable-next-line solid/reactivity -- an event handler
  listen(document, 'paste', onPaste);

  function onPaste(event: ClipboardEvent): void {
    const { clipboardData: data, target } = event;
    if (!data?.files.length || closed()) return;
    if (target !== document.body && !zone.contains(target as Node)) return;
    // Office programs put a picture of the copied text beside the text itself.
    if (data.types.includes('text/html') && data.getData('text/plain').trim()) return;
    event.preventDefault();
    add([...data.files]);
  }

  return (
    <div
      ref={zone}
      class={styles.zone}
      data-drop-zone
      onDragEnter={(event) => wanted(event) && setDepth(depth() + 1)}
      onDragLeave={() => setDepth(Math.max(0, depth() - 1))}
      onDrop={onDrop}
    >
      {props.children}
      <Show when={depth()}>
        <p class={styles.overlay}>
          <Upload size={40} />
          {t('drop')}
        </p>
      </Show>
    </div>
  );
}
