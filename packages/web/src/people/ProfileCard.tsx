import type { JSX } from 'solid-js';
import { Name } from '../ui/media/Name.tsx';
import styles from './ProfileCard.module.css';

/** The head of a person's or group's page. */
export function ProfileCard(props: { avatar: JSX.Element; name: string; detail: JSX.Element }): JSX.Element {
  return (
    <div class={`${styles.card} tiled`}>
      {props.avatar}
      <p class={styles.name}>
        <Name>{props.name}</Name>
      </p>
      <p class={styles.detail}>{props.detail}</p>
    </div>
  );
}
