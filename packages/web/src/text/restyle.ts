import {
  clipEntities,
  emptyMarks,
  readMarks,
  sliceFormatted,
  writeMarks,
  type Entity,
  type Formatted,
} from '@payam/client';

// Each change is made to the text and entities that the marks stand for, and the marks are written anew.
// So it yields what it promises wherever the selection begins and ends.

/** What a field holds, and what of it is selected. */
export interface Typed {
  value: string;
  start: number;
  end: number;
}

export type Style = Pick<Entity, 'type' | 'url'>;

type Selected = Formatted & { from: number; to: number };

/** Gives the selection a style, or takes it away if all of the selection has it. */
export function toggleStyle(typed: Typed, style: Style): Typed {
  const selected = withoutOuterSpace(readSelection(typed));
  const { text, entities, from, to } = selected;
  if (from === to && style.type !== 'blockquote') return beginStyle(typed, style);
  if (from === to) return quoteLine(typed);

  const isLines = text.slice(from, to).includes('\n');
  const isAlike = ({ type }: Entity): boolean =>
    type === style.type || (style.type === 'code' && type === 'pre');
  const alike = entities.filter(isAlike);
  const others = [
    ...entities.filter((entity) => !isAlike(entity)),
    ...clipEntities(alike, 0, from),
    ...clipEntities(alike, to, Infinity),
  ];
  if (!style.url && hasStyle(typed, style.type)) {
    // A block is taken away whole.
    const isTouched = (entity: Entity): boolean =>
      isAlike(entity) && clipEntities([entity], from, to).length > 0;
    const isBlock = alike.some((entity) => isTouched(entity) && ['pre', 'blockquote'].includes(entity.type));
    return write({
      ...selected,
      entities: isBlock ? entities.filter((entity) => !isTouched(entity)) : others,
    });
  }
  if (style.type === 'code' && isLines) {
    const indent = /(?:^|\n)([ \t]*)$/.exec(text.slice(0, from))?.[1]?.length ?? 0;
    return write({
      ...selected,
      entities: [...others, { type: 'pre', offset: from - indent, length: to - from + indent }],
    });
  }
  return write({ ...selected, entities: [...others, { ...style, offset: from, length: to - from }] });
}

/** Whether every visible character of the selection has the style. */
export function hasStyle(typed: Typed, type: Entity['type']): boolean {
  const { text, entities, from, to } = readSelection(typed);
  const alike = entities.filter(
    (entity) => entity.type === type || (type === 'code' && entity.type === 'pre'),
  );
  const letters = [...text.slice(from, to).matchAll(/\S/g)].map(({ index }) => from + index);
  return (
    letters.length > 0 &&
    letters.every((at) => alike.some(({ offset, length }) => offset <= at && at < offset + length))
  );
}

export function isInCode(typed: Typed): boolean {
  const { text, entities, from } = readSelection(typed);
  const isOpenFence = text.slice(0, from).includes('```');
  const holdsCaret = ({ type, offset, length }: Entity): boolean =>
    (type === 'code' || type === 'pre') && offset < from && from < offset + length;
  return isOpenFence || entities.some(holdsCaret);
}

export function selectedText(typed: Typed): Formatted {
  const selected = readSelection(typed);
  return sliceFormatted(selected, selected.from, selected.to);
}

/** Puts formatted text in the place of the selection, and the caret after it. */
export function insertFormatted(typed: Typed, piece: Formatted): Typed {
  const selected = readSelection(typed);
  const parts = [
    sliceFormatted(selected, 0, selected.from),
    piece,
    sliceFormatted(selected, selected.to, Infinity),
  ];
  const joined = parts.reduce((before, { text, entities }) => ({
    text: before.text + text,
    entities: [
      ...before.entities,
      ...entities.map((entity) => ({ ...entity, offset: entity.offset + before.text.length })),
    ],
  }));
  const value = writeMarks(joined);
  const caret = readMarks(value).places.lastIndexOf(selected.from + piece.text.length);
  return { value, start: caret, end: caret };
}

export function insertText({ value, start, end }: Typed, piece: string): Typed {
  const caret = start + piece.length;
  return { value: value.slice(0, start) + piece + value.slice(end), start: caret, end: caret };
}

/** With nothing selected, the style is for what is typed next. Asked for again, it ends. */
function beginStyle(typed: Typed, { type }: Style): Typed {
  const { value, end } = typed;
  const [opener, closer] = emptyMarks(type) ?? ['`', '`'];
  if (value.startsWith(closer, end)) return { value, start: end + closer.length, end: end + closer.length };
  const caret = end + opener.length;
  return { value: value.slice(0, end) + opener + closer + value.slice(end), start: caret, end: caret };
}

function quoteLine({ value, end }: Typed): Typed {
  const lineStart = value.slice(0, end).lastIndexOf('\n') + 1;
  const [before, line] = [value.slice(0, lineStart), value.slice(lineStart)];
  const changed = before + (line.startsWith('> ') ? line.slice(2) : `> ${line}`);
  const caret = Math.max(lineStart, end + changed.length - value.length);
  return { value: changed, start: caret, end: caret };
}

function readSelection({ value, start, end }: Typed): Selected {
  const { text, entities, places } = readMarks(value);
  return { text, entities, from: places[start] ?? 0, to: places[end] ?? 0 };
}

/** A double click on Windows takes the space after a word too. */
function withoutOuterSpace(selected: Selected): Selected {
  const inner = selected.text.slice(selected.from, selected.to);
  const from = selected.to - inner.trimStart().length;
  return { ...selected, from, to: from + inner.trim().length };
}

function write(selected: Selected): Typed {
  const value = writeMarks(selected);
  const { places } = readMarks(value);
  return { value, start: places.lastIndexOf(selected.from), end: places.indexOf(selected.to) };
}
