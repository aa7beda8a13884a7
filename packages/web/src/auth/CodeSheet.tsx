import Download from 'lucide-solid/icons/download';
import { For, type JSX } from 'solid-js';
import { t } from '../locales/account/recovery.ts';
import { Button } from '../ui/buttons/Button.tsx';
import { CopyButton } from '../ui/buttons/CopyButton.tsx';
import { Notice } from '../ui/feedback/Notice.tsx';
import styles from './CodeSheet.module.css';

interface CodeSheetProps {
  codes: string[];
  username: string;
  /** The title of codes that stand in for the second step. Without it, they reset the password. */
  twoStep?: string;
}

/** Fresh recovery codes. They exist only on this screen, so `data-unsaved` keeps a new release from reloading it. */
export function CodeSheet(props: CodeSheetProps): JSX.Element {
  const download = (): void => {
    const page = props.twoStep ? 'login' : 'recover';
    const lines = [
      props.twoStep ?? t('codes'),
      `@${props.username}`,
      `${location.origin}/${page}`,
      '',
      ...props.codes,
      '',
    ];
    const href = URL.createObjectURL(new Blob([lines.join('\n')], { type: 'text/plain;charset=utf-8' }));
    Object.assign(document.createElement('a'), {
      href,
      download: `payam-${props.username}-${props.twoStep ? 'two-step' : 'recovery'}.txt`,
    }).click();
    // Safari reads the blob only once its user has agreed to the download.
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  };
  return (
    <div class={styles.sheet} data-unsaved>
      <Notice>{t('codes.once')}</Notice>
      <ul dir="ltr" aria-label={t('codes')}>
        <For each={props.codes}>{(code) => <li>{code}</li>}</For>
      </ul>
      <CopyButton text={props.codes.join('\n')} />
      <Button variant="secondary" onClick={download}>
        <Download size={18} />
        {t('codes.download')}
      </Button>
    </div>
  );
}
