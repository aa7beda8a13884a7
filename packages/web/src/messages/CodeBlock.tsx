import Copy from 'lucide-solid/icons/copy';
import { createEffect, createSignal, type JSX, type ParentProps } from 'solid-js';
import { t } from '../locales/index.ts';
import { copyText } from '../ui/buttons/clipboard.ts';
import type { colour } from './colour.tsx';
import styles from './Text.module.css';

interface CodeBlockProps extends ParentProps {
  code: string;
  language: string | undefined;
  tabindex: number;
}

const [colourer, setColourer] = createSignal<typeof colour>();

/** Shows its children until the grammars have come, which are fetched for the first block that names a language. */
export function CodeBlock(props: CodeBlockProps): JSX.Element {
  createEffect(() => {
    if (!props.language || colourer()) return;
    // Offline, the code stays plain.
    import('./colour.tsx').then((module) => setColourer(() => module.colour)).catch(() => undefined);
  });
  const coloured = (): JSX.Element => props.language && colourer()?.(props.code, props.language);
  return (
    <div class={styles.block} dir="ltr" data-language={props.language}>
      <button
        type="button"
        aria-label={t('code.copy')}
        title={t('code.copy')}
        tabindex={props.tabindex}
        onClick={() => void copyText(props.code)}
      >
        <Copy />
      </button>
      <pre dir="auto">
        <code class={props.language && `language-${props.language}`}>{coloured() || props.children}</code>
      </pre>
    </div>
  );
}
