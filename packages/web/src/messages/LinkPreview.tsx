import type { Message } from '@payam/client';
import { Show, type JSX } from 'solid-js';
import { Picture } from '../attachments/pictures/Picture.tsx';
import { textDirection } from '../locales/core/direction.ts';
import styles from './LinkPreview.module.css';

/** The site chose the words, so its true host stands above them. */
export function LinkPreview(props: {
  preview: NonNullable<Message['preview']>;
  tabindex: number;
}): JSX.Element {
  const words = (): string => props.preview.title ?? props.preview.description ?? '';
  return (
    <a
      class={styles.preview}
      href={props.preview.url}
      target="_blank"
      rel="noopener noreferrer"
      tabindex={props.tabindex}
      dir={words() ? textDirection(words()) : 'ltr'}
      data-picture={words() ? undefined : ''}
    >
      <span class={styles.words}>
        <bdi class={styles.host}>{new URL(props.preview.url).host}</bdi>
        <strong>{props.preview.title}</strong>
        <span>{props.preview.description}</span>
      </span>
      <Show when={props.preview.image}>
        {(image) => (
          <span class={styles.picture}>
            <Picture src={image()} alt="" />
          </span>
        )}
      </Show>
    </a>
  );
}
