import type { Entity, Formatted } from '../models.ts';
import { clip, endOf, hrefOf, inOrder, isBlock, isDetected, merge, textOf } from './entities.ts';

export interface Branch {
  entity: Entity;
  /** The whole entity's text, of which this branch may hold only a part. */
  text: string;
  href: string | undefined;
  children: Piece[];
}

export type Piece = string | Branch;

type Part = Entity & { whole: Entity };

/** Entities may overlap and elements may not, so those that cross another's edge are cut there. For drawing. */
export function nest({ text, entities }: Formatted): Piece[] {
  function piecesOf(from: number, to: number, parts: Part[]): Piece[] {
    const pieces: Piece[] = [];
    let left = parts;
    for (let outer; (outer = outermost(left));) {
      const { offset, whole } = outer;
      const end = endOf(outer);
      const others = left.filter((part) => part.whole !== whole);
      const inner = clip(others, offset, end).filter((part) => mayHold(whole, part));
      // A block takes a line of its own, so the line breaks around it are not drawn again.
      const breakBefore = Number(
        isBlock(whole) && offset > from && /[^\n]\n$/.test(text.slice(Math.max(0, offset - 2), offset)),
      );
      pieces.push(...piecesOf(from, offset - breakBefore, clip(others, from, offset - breakBefore)));
      pieces.push({
        entity: whole,
        text: textOf(text, whole),
        href: hrefOf(text, whole),
        children: piecesOf(offset, end, inner),
      });
      from = isBlock(whole) && text[end] === '\n' ? end + 1 : end;
      left = clip(others, from, to);
    }
    return from < to ? [...pieces, text.slice(from, to)] : pieces;
  }

  return piecesOf(
    0,
    text.length,
    merge(entities).map((entity) => ({ ...entity, whole: entity })),
  );
}

/** A block is never cut for the sake of a style. */
function outermost(parts: Part[]): Part | undefined {
  const ordered = inOrder(parts);
  return ordered.find(({ type }) => type === 'blockquote') ?? ordered.find(isBlock) ?? ordered[0];
}

function mayHold(outer: Entity, inner: Entity): boolean {
  const isLink = (entity: Entity): boolean => isDetected(entity) || entity.type === 'text_link';
  return outer.type !== inner.type && !(isLink(outer) && isLink(inner));
}
