import type { JSX } from 'solid-js';
import { withoutBidiControls } from '../../locales/core/direction.ts';

/** A name or title that someone typed, kept from reordering the text beside it. */
export function Name(props: { children: string; class?: string }): JSX.Element {
  return <bdi class={props.class}>{withoutBidiControls(props.children)}</bdi>;
}
