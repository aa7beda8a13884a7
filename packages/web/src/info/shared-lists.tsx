import { formattedOf, visibleLinks, type Attachment, type Message } from '@payam/client';
import LinkIcon from 'lucide-solid/icons/link';
import { createMemo, Index, Show, type JSX, type ParentProps } from 'solid-js';
import { FileRow } from '../attachments/files/FileRow.tsx';
import { openViewer } from '../attachments/pictures/open-viewer.tsx';
import { Thumbnail } from '../attachments/pictures/Thumbnail.tsx';
import { Sound } from '../attachments/sound/Sound.tsx';
import { formatRecent } from '../locales/format.ts';
import { t } from '../locales/messages/search.ts';
import styles from './SharedTabs.module.css';

interface ListProps {
  messages: Message[];
}

function filesOf(
  messages: Message[],
  ...kinds: Attachment['kind'][]
): { message: Message; file: Attachment }[] {
  return messages.flatMap((message) =>
    message.attachments.filter(({ kind }) => kinds.includes(kind)).map((file) => ({ message, file })),
  );
}

export function Media(props: ListProps): JSX.Element {
  const files = createMemo(() => filesOf(props.messages, 'image', 'video').map(({ file }) => file));
  return (
    <div class={styles.grid}>
      <Index each={files()}>
        {(file, index) => (
          <button
            type="button"
            aria-label={file().name}
            aria-haspopup="dialog"
            onClick={() => openViewer(files(), index)}
          >
            <Show when={file().id} keyed>
              <Thumbnail file={file()} />
            </Show>
          </button>
        )}
      </Index>
    </div>
  );
}

export function Files(props: ListProps): JSX.Element {
  return (
    <Index each={filesOf(props.messages, 'file')}>
      {(item) => (
        <Dated message={item().message}>
          <FileRow file={item().file} />
        </Dated>
      )}
    </Index>
  );
}

export function VoiceNotes(props: ListProps): JSX.Element {
  return <Sounds messages={props.messages} kind="voice" />;
}

export function Music(props: ListProps): JSX.Element {
  return <Sounds messages={props.messages} kind="audio" />;
}

function Sounds(props: ListProps & { kind: 'voice' | 'audio' }): JSX.Element {
  return (
    <Index each={filesOf(props.messages, props.kind)}>
      {(item) => (
        <Dated message={item().message}>
          <Sound file={item().file} tabindex={0} />
        </Dated>
      )}
    </Index>
  );
}

export function Links(props: ListProps): JSX.Element {
  const links = createMemo(() =>
    props.messages.flatMap((message) =>
      visibleLinks(formattedOf(message)).map((url) => {
        const title = message.preview?.url === url ? message.preview.title : null;
        return { message, url, title: title ?? new URL(url).host };
      }),
    ),
  );
  return (
    <Index each={links()}>
      {(link) => (
        <Dated message={link().message}>
          <a class={styles.link} href={link().url} target="_blank" rel="noopener noreferrer">
            <LinkIcon />
            <bdi class="truncated">{link().title}</bdi>
            <small class="truncated" dir="ltr">
              {link().url}
            </small>
          </a>
        </Dated>
      )}
    </Index>
  );
}

/** The date leads to the message. */
function Dated(props: ParentProps<{ message: Message }>): JSX.Element {
  return (
    <div class={styles.dated}>
      {props.children}
      <a
        class={styles.date}
        href={`/chats/${props.message.chat_id}?message=${props.message.seq}`}
        title={t('shared.show')}
      >
        {formatRecent(props.message.created_at)}
      </a>
    </div>
  );
}
