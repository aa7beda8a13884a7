import type { Attachment } from '@payam/client';
import Download from 'lucide-solid/icons/download';
import FileDown from 'lucide-solid/icons/file-down';
import type { JSX } from 'solid-js';
import button from '../../ui/buttons/Button.module.css';
import { textDirection, withoutBidiControls } from '../../locales/core/direction.ts';
import styles from './FileRow.module.css';
import { formatSize } from '../../locales/sizes.ts';
import { t } from '../../locales/messages/attachments.ts';

interface FileProps {
  file: Attachment;
  tabindex?: number;
}

export function FileRow(props: FileProps): JSX.Element {
  return (
    <a class={styles.file} href={`${props.file.url}?download`} download="" tabindex={props.tabindex}>
      <span class={`${button.icon} ${button.primary}`}>
        <FileDown />
      </span>
      <FileFacts file={props.file} />
    </a>
  );
}

function FileFacts(props: FileProps): JSX.Element {
  return (
    <span class={styles.facts}>
      <FileName name={props.file.name} /> <small>{formatSize(props.file.size)}</small>
    </span>
  );
}

/** A long name is cut before its extension, which says what opening the file would do. */
export function FileName(props: { name: string }): JSX.Element {
  const parts = (): string[] => withoutBidiControls(props.name).split(/(?=\.\w{1,8}$)/);
  return (
    <span class={styles.name} dir={textDirection(parts()[0] ?? '')} title={parts().join('')}>
      <span class="truncated">{parts()[0]}</span>
      {parts()[1]}
    </span>
  );
}

export function DownloadButton(props: FileProps): JSX.Element {
  return (
    <a
      class={`${button.icon} ${button.plain} ${styles.download}`}
      href={`${props.file.url}?download`}
      download=""
      tabindex={props.tabindex}
      aria-label={t('download', { name: props.file.name })}
      title={t('download', { name: props.file.name })}
    >
      <Download />
    </a>
  );
}
