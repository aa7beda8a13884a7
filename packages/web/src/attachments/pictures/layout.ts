import type { Attachment } from '@payam/client';

/** In pixels. */
export const WIDEST = 340;
const NARROWEST = 120;
const LOWEST = 56;

/** How many go in each row, for each number of files. */
const ROWS = [[], [1], [2], [1, 2], [2, 2], [2, 3], [3, 3], [2, 2, 3], [2, 3, 3], [3, 3, 3], [3, 4, 3]];

export interface Cell {
  file: Attachment;
  /** Its width over its height. */
  shape: number;
}

/** The space that one picture takes, known before it has loaded. A very tall one is cropped. */
export function frameOf({ width, height }: Attachment): { width: number; shape: number } {
  if (!width || !height) return { width: WIDEST, shape: 1 };
  const enlarged = Math.max(1, NARROWEST / width, LOWEST / height);
  const scale = Math.min(enlarged, WIDEST / Math.max(width, height));
  const frameWidth = Math.max(NARROWEST, Math.round(width * scale));
  return { width: frameWidth, shape: frameWidth / Math.max(LOWEST, Math.round(height * scale)) };
}

/** Wider than any frame. It is most often a line of text, which cropping would rob of both ends. */
export function isStrip(file: Attachment): boolean {
  return shapeOf(file) > WIDEST / LOWEST;
}

/** Rows of equal width. In each, the files have one height and keep their shapes, within reason. */
export function mosaic(files: readonly Attachment[]): Cell[][] {
  const isTwoWide = files.length === 2 && files.every((file) => shapeOf(file) > 1.2);
  const rest = [...files];
  return (isTwoWide ? [1, 1] : (ROWS[files.length] ?? [files.length])).map((count) =>
    rest.splice(0, count).map((file) => {
      const [least, most] = count === 1 ? [1.2, 2.2] : [0.65, 1.6];
      return { file, shape: Math.min(most, Math.max(least, shapeOf(file))) };
    }),
  );
}

function shapeOf({ width, height }: Attachment): number {
  return width && height ? width / height : 1;
}
