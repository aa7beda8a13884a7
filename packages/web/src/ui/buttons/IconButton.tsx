import { splitProps, type JSX } from 'solid-js';
import styles from './Button.module.css';

interface IconButtonProps extends JSX.ButtonHTMLAttributes<HTMLButtonElement> {
  label: string;
  variant?: 'primary' | 'plain';
}

/** Its child is the icon. */
export function IconButton(props: IconButtonProps): JSX.Element {
  const [own, rest] = splitProps(props, ['label', 'variant', 'class']);
  return (
    <button
      type="button"
      aria-label={own.label}
      title={own.label}
      class={`${styles.icon} ${styles[own.variant ?? 'plain']} ${own.class ?? ''}`}
      {...rest}
    />
  );
}
