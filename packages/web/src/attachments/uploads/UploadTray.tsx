import FileIcon from 'lucide-solid/icons/file';
import RotateCw from 'lucide-solid/icons/rotate-cw';
import X from 'lucide-solid/icons/x';
import { createSignal, For, type JSX, onCleanup, Show, untrack } from 'solid-js';
import { t } from '../../locales/messages/attachments.ts';
import { formatSize } from '../../locales/sizes.ts';
import { IconButton } from '../../ui/buttons/IconButton.tsx';
import { FileName } from '../files/FileRow.tsx';
import { focusComposer } from './focus.ts';
import { removeUpload, retryUpload, type Upload, type Uploads } from './queue.ts';
import styles from './uploads.module.css';

export function UploadTray(props: { uploads: Uploads }): JSX.Element {
  return (
    <Show when={props.uploads.items().length}>
      <ul class={styles.tray} aria-label={t('uploads')}>
        <For each={props.uploads.items()}>{(upload) => <Item upload={upload} />}</For>
      </ul>
      <Show when={props.uploads.asFiles() !== undefined}>
        <label class={styles.asFile} title={t('upload.as_file.hint')}>
          <input
            type="checkbox"
            checked={props.uploads.asFiles()}
            onChange={(event) => props.uploads.setAsFiles(event.currentTarget.checked)}
          />
          {t('upload.as_file')}
        </label>
      </Show>
    </Show>
  );
}

function Item(props: { upload: Upload }): JSX.Element {
  const upload = untrack(() => props.upload);
  const { name } = upload.file;
  const size = (now = upload.progress()): number => (now.step === 'done' ? now.attachment : upload.file).size;
  const thumbnail = (now = upload.progress()): string | null =>
    now.step === 'done' ? now.attachment.thumbnail_url : null;
  const underWay = (): boolean => ['waiting', 'sending'].includes(upload.progress().step);
  const share = (now = upload.progress()): number => (now.step === 'sending' ? now.share : 0);
  const failure = (now = upload.progress()): { reason: string; final?: boolean } | undefined =>
    now.step === 'failed' ? now : undefined;

  function act(action: (upload: Upload) => void): void {
    action(upload);
    focusComposer();
  }

  return (
    <li class={styles.item} data-failed={failure() && ''}>
      <Preview file={upload.file} thumbnail={thumbnail()} />
      <div class={styles.lines}>
        <FileName name={name} />
        <Show when={failure()} fallback={<small>{formatSize(size())}</small>}>
          <small role="alert">{failure()?.reason}</small>
        </Show>
        <Show when={underWay()}>
          <progress value={share()} aria-label={t('upload.sending', { name })} />
        </Show>
      </div>
      <Show when={failure() && !failure()?.final}>
        <IconButton label={t('retry')} onClick={() => act(retryUpload)}>
          <RotateCw />
        </IconButton>
      </Show>
      <IconButton
        label={t(underWay() ? 'upload.cancel' : 'upload.remove', { name })}
        onClick={() => act(removeUpload)}
      >
        <X />
      </IconButton>
    </li>
  );
}

/** The server's thumbnail stands in for what a browser cannot draw by itself: a HEIC, or a video. */
function Preview(props: { file: File; thumbnail: string | null }): JSX.Element {
  const file = untrack(() => props.file);
  // Never an SVG: opened in a tab of its own, its blob: address would have our origin.
  const url = /^image\/(jpeg|png|webp|gif|avif)$/.test(file.type) ? URL.createObjectURL(file) : '';
  const [shown, setShown] = createSignal(url !== '');
  onCleanup(() => URL.revokeObjectURL(url));
  return (
    <span class={styles.preview}>
      <Show when={shown() ? url : props.thumbnail} fallback={<FileIcon />}>
        {(src) => <img src={src()} alt="" decoding="async" onError={() => setShown(false)} />}
      </Show>
    </span>
  );
}
