import Bold from 'lucide-solid/icons/letter-b';
import Code from 'lucide-solid/icons/code';
import EyeOff from 'lucide-solid/icons/eye-off';
import Italic from 'lucide-solid/icons/italic';
import Link from 'lucide-solid/icons/link';
import Strikethrough from 'lucide-solid/icons/strikethrough';
import TextQuote from 'lucide-solid/icons/quote';
import Underline from 'lucide-solid/icons/underline';
import { type Component, For, type JSX } from 'solid-js';
import { Dynamic } from 'solid-js/web';
import { t } from '../../../locales/messages/formatting.ts';
import { hasStyle, type Typed } from '../../../text/restyle.ts';
import { IconButton } from '../../../ui/buttons/IconButton.tsx';
import { type Command, SHORTCUTS } from './commands.tsx';
import styles from './Toolbar.module.css';

const ICONS: Record<Command, Component> = {
  bold: Bold,
  italic: Italic,
  underline: Underline,
  strikethrough: Strikethrough,
  spoiler: EyeOff,
  code: Code,
  blockquote: TextQuote,
  text_link: Link,
};

const MODIFIER = /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘' : 'Ctrl';

export default function Toolbar(props: {
  selection: Typed;
  onCommand: (command: Command) => void;
}): JSX.Element {
  return (
    <div
      class={styles.toolbar}
      role="toolbar"
      aria-label={t('format.toolbar')}
      // The field keeps the focus, and with it the selection.
      onMouseDown={(event) => event.preventDefault()}
    >
      <For each={Object.keys(ICONS) as Command[]}>
        {(command) => (
          <IconButton
            label={t(`format.${command}`)}
            title={`${t(`format.${command}`)} (${MODIFIER}+${SHORTCUTS[command]})`}
            aria-pressed={hasStyle(props.selection, command)}
            onClick={() => props.onCommand(command)}
          >
            <Dynamic component={ICONS[command]} />
          </IconButton>
        )}
      </For>
    </div>
  );
}
