import { isBlank } from '../characters.ts';
import type { Entity, Formatted } from '../models.ts';
import { detect } from './detect.ts';
import { endOf, inOrder, isCode, isDetected } from './entities.ts';
import { readMarks } from './marks.ts';
import { withoutHiddenMarks } from './styles.ts';

// Most messages match neither, and cost no more than these two tests.
const MAY_HAVE_MARKS = /[*_~|`>[\u2062\u2063]/;
const MAY_HAVE_FINDINGS = /[@#/]|\.[a-z]/i;

/**
 * The one reading of a message: its visible text and its entities, or null if it is shown just as it is.
 * With `entities`, an empty list too, no marks are read. Links, mentions and hashtags are found either way.
 */
export function parseMessage(content: string, entities?: Entity[] | null): Formatted | null {
  const marked = entities ? { text: content, entities } : withoutMarks(content);
  const { text } = marked;
  const all = MAY_HAVE_FINDINGS.test(text) ? [...marked.entities, ...detectAround(marked)] : marked.entities;
  return all.length === 0 && text === content ? null : { text, entities: inOrder(all) };
}

function withoutMarks(content: string): Formatted {
  const reading = MAY_HAVE_MARKS.test(content) && readMarks(content);
  if (!reading) return { text: content, entities: [] };
  // Marks around nothing are shown, or the message would be empty.
  return isBlank(reading.text) ? { text: withoutHiddenMarks(content), entities: [] } : reading;
}

/** Nothing is looked for in code, nor in what is a link or a mention already. */
function detectAround({ text, entities }: Formatted): Entity[] {
  const taken = entities.filter(
    (entity) => isCode(entity) || isDetected(entity) || entity.type === 'text_link',
  );
  const found: Entity[][] = [];
  let from = 0;
  for (const entity of inOrder(taken)) {
    if (entity.offset > from) found.push(detect(text.slice(from, entity.offset), from));
    from = Math.max(from, endOf(entity));
  }
  return [...found.flat(), ...detect(text.slice(from), from)];
}
