/** A photo is scaled to this long side, unless its short side would fall below the other: a tall screenshot must stay readable. */
const LONG_SIDE = 2560;
const SHORT_SIDE = 1280;
const QUALITY = 0.87;
const HEAD_BYTES = 64 * 1024;

/** A decoded photo can take 200 MB, so they go one at a time. */
let turn: Promise<unknown> = Promise.resolve();

/** A smaller copy of a large still picture, in the same format. Any other file, or any failure, gives the file itself. */
export function shrink(file: File): Promise<File> {
  const result = turn.then(() => redraw(file)).catch(() => file);
  turn = result;
  return result;
}

async function redraw(file: File): Promise<File> {
  const type = await stillType(file);
  if (!type) return file;
  const image = new Image();
  const canvas = document.createElement('canvas');
  try {
    await new Promise((resolve, reject) => {
      Object.assign(image, { onload: resolve, onerror: reject, src: URL.createObjectURL(file) });
    });
    const { naturalWidth: width, naturalHeight: height } = image;
    const scale = Math.max(LONG_SIDE / Math.max(width, height), SHORT_SIDE / Math.min(width, height));
    const context = canvas.getContext('2d');
    if (scale >= 1 || !context) return file;
    [canvas.width, canvas.height] = [Math.round(width * scale), Math.round(height * scale)];
    // A browser that resists fingerprinting gives noise for what is drawn.
    if (!drawsTruly(context)) return file;
    context.imageSmoothingQuality = 'high';
    context.drawImage(image, 0, 0, canvas.width, canvas.height);
    const copy = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, type, QUALITY));
    return copy?.type === type && copy.size < file.size ? new File([copy], file.name, { type }) : file;
  } finally {
    URL.revokeObjectURL(image.src);
    // Safari counts a canvas against its memory until it is emptied.
    canvas.width = 0;
  }
}

function drawsTruly(context: CanvasRenderingContext2D): boolean {
  context.fillStyle = 'rgb(10 120 230)';
  context.fillRect(0, 0, 1, 1);
  const [red = 0, green = 0, blue = 0] = context.getImageData(0, 0, 1, 1).data;
  context.clearRect(0, 0, 1, 1);
  return Math.abs(red - 10) + Math.abs(green - 120) + Math.abs(blue - 230) < 10;
}

/** By its bytes. A canvas would keep only the first frame of an animation. */
async function stillType(file: File): Promise<string | undefined> {
  const bytes = new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer());
  const head = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  if (head.startsWith('\xff\xd8\xff')) return 'image/jpeg';
  if (head.startsWith('\x89PNG')) return /acTL|IDAT/.exec(head)?.[0] === 'IDAT' ? 'image/png' : undefined;
  if (!head.startsWith('WEBP', 8)) return undefined;
  const isAnimated = head.startsWith('VP8X', 12) && ((bytes[20] ?? 0) & 2) !== 0;
  return isAnimated ? undefined : 'image/webp';
}
