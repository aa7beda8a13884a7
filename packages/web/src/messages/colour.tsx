import { common, createLowlight } from 'lowlight';
import type { JSX } from 'solid-js';
import './colour.css';

/** Longer code stays plain: some grammars take time that grows faster than the text. */
const MOST_COLOURED = 20_000;

const lowlight = createLowlight(common);

type Node = ReturnType<typeof lowlight.highlight>['children'][number];

/** The code in coloured spans, or undefined if its language is not known. */
export function colour(code: string, language: string): JSX.Element {
  if (code.length > MOST_COLOURED || !lowlight.registered(language)) return undefined;
  return lowlight.highlight(language, code).children.map(draw);
}

function draw(node: Node): JSX.Element {
  if (node.type !== 'element') return node.type === 'text' ? node.value : undefined;
  return <span class={[node.properties.className].flat().join(' ')}>{node.children.map(draw)}</span>;
}
