import type { Entity, Formatted } from '../models.ts';
import { clip, endOf, isBlock, isCode, isDetected, merge, textOf } from './entities.ts';

const between = (entity: Entity, from: number, to: number): Entity => ({
  ...entity,
  offset: from,
  length: to - from,
});

/** The nearest formatting that marks can express, in the order in which they open. */
export function writable({ text, entities }: Formatted): Formatted {
  const all = merge(entities).filter((entity) => !isDetected(entity) && textOf(text, entity).trim() !== '');
  const ofType = (type: Entity['type']): Entity[] => all.filter((entity) => entity.type === type);

  const blocks = apart(ofType('pre')).map(withWritableLanguage);
  const quotes = merge(ofType('blockquote').map((quote) => wholeLines(text, quote, blocks)));
  const styles = all.filter((entity) => !isBlock(entity) && !isCode(entity) && entity.type !== 'text_link');
  const inline = [...styles, ...apart(ofType('text_link')).map(withWritableUrl)]
    .flatMap((entity) => trimmed(text, entity))
    .flatMap((entity) => outsideBlocks(entity, blocks));
  // Marks are not read in code, so it is cut wherever a style begins or ends, and at each line.
  const edges = [...inline, ...blocks].flatMap((entity) => [entity.offset, endOf(entity)]);
  const code = ofType('code')
    .flatMap((entity) => cutAt(entity, [...edges, ...lineEdges(text, entity)]))
    .flatMap((entity) => cutAt(entity, backtickEdges(text, entity)))
    .filter((entity) => textOf(text, entity).trim() !== '')
    .filter(({ offset }) => !blocks.some((block) => block.offset <= offset && offset < endOf(block)));
  return { text, entities: [...quotes, ...merge(inline), ...blocks, ...code] };
}

/** Of those that overlap, the first. */
function apart(entities: Entity[]): Entity[] {
  let end = 0;
  return entities.filter((entity) => {
    if (entity.offset < end) return false;
    end = endOf(entity);
    return true;
  });
}

function withWritableLanguage({ language, ...block }: Entity): Entity {
  return language && /^[\w+#.-]+$/.test(language) ? { ...block, language } : block;
}

function withWritableUrl(link: Entity): Entity {
  const url = link.url ?? '';
  const isBalanced = /^(?:[^()]|\([^()]*\))*$/.test(url);
  return isBalanced ? link : { ...link, url: url.replaceAll('(', '%28').replaceAll(')', '%29') };
}

const blockAround = (blocks: Entity[], at: number): Entity | undefined =>
  blocks.find((block) => block.offset < at && at < endOf(block));

function wholeLines(text: string, quote: Entity, blocks: Entity[]): Entity {
  const isInLine = (at: number, character: string): boolean =>
    character !== '' &&
    (character !== '\n' || blocks.some((block) => block.offset <= at && at < endOf(block)));
  let [from, to] = [quote.offset, endOf(quote) - Number(text[endOf(quote) - 1] === '\n')];
  while (isInLine(from - 1, text.charAt(from - 1))) from--;
  while (isInLine(to, text.charAt(to))) to++;
  return between(quote, from, to);
}

/** A style that reaches into a code block stops before it. A spoiler covers it, so that nothing is given away. */
function outsideBlocks(entity: Entity, blocks: Entity[]): Entity[] {
  const [first, last] = [blockAround(blocks, entity.offset), blockAround(blocks, endOf(entity))];
  if (entity.type === 'spoiler') return [between(entity, (first ?? entity).offset, endOf(last ?? entity))];
  return clip([entity], first ? endOf(first) : 0, last ? last.offset : Infinity);
}

function trimmed(text: string, entity: Entity): Entity[] {
  const inner = textOf(text, entity);
  const from = endOf(entity) - inner.trimStart().length;
  return clip([entity], from, entity.offset + inner.trimEnd().length);
}

function cutAt(entity: Entity, places: number[]): Entity[] {
  const cuts = [0, ...places, Infinity].sort((a, b) => a - b);
  return cuts.flatMap((cut, index) => clip([entity], cut, cuts[index + 1] ?? cut));
}

function lineEdges(text: string, entity: Entity): number[] {
  const breaks = [...textOf(text, entity).matchAll(/\n/g)].map(({ index }) => entity.offset + index);
  return breaks.flatMap((at) => [at, at + 1]);
}

/** A span is closed by one backtick or by two, and so cannot hold runs of both lengths. */
function backtickEdges(text: string, code: Entity): number[] {
  const runs = [...textOf(text, code).matchAll(/`+/g)];
  const holdsBoth = ['`', '``'].every((ticks) => runs.some(([run]) => run === ticks));
  return holdsBoth ? runs.map(({ 0: run, index }) => code.offset + index + run.length) : [];
}
