import type { JSX } from 'solid-js';
import { formatNumber } from '../../locales/core/intl.ts';
import { t } from '../../locales/messages/attachments.ts';
import { nextSpeed, speed } from './player.ts';
import styles from './Sound.module.css';

export function SpeedButton(props: { tabindex?: number }): JSX.Element {
  const text = (): string => `${formatNumber(speed())}×`;
  return (
    <button
      type="button"
      class={styles.speed}
      dir="ltr"
      tabindex={props.tabindex}
      aria-label={t('speed', { speed: text() })}
      onClick={nextSpeed}
    >
      {text()}
    </button>
  );
}
