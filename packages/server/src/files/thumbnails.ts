import sharp, { type Sharp } from 'sharp';
import type { Attachment } from '../shared/models.ts';

const THUMBNAIL_SIDE = 640;
const PLACEHOLDER_SIDE = 16;
/** Of 255. What is drawn lighter than this would be lost on white. */
const LIGHT = 190;

interface Preview extends Pick<Attachment, 'placeholder' | 'backdrop'> {
  thumbnail: Buffer;
}

/** What stands for a picture in a chat, and what stands for that until it has loaded. */
export async function drawPreview(picture: Sharp): Promise<Preview> {
  const within = (side: number): object => ({
    width: side,
    height: side,
    fit: 'inside',
    withoutEnlargement: true,
  });
  const thumbnail = await picture.resize(within(THUMBNAIL_SIDE)).webp().toBuffer();
  const { hasAlpha } = await sharp(thumbnail).metadata();
  const backdrop = hasAlpha ? backdropFor(await sharp(thumbnail).raw().toBuffer()) : undefined;
  const blurred = await sharp(thumbnail)
    .resize(within(PLACEHOLDER_SIDE))
    .flatten({ background: backdrop === 'dark' ? 'black' : 'white' })
    .webp({ quality: 40 })
    .toBuffer();
  return { thumbnail, backdrop, placeholder: `data:image/webp;base64,${blurred.toString('base64')}` };
}

function backdropFor(rgba: Buffer): Attachment['backdrop'] {
  let [lightness, ink] = [0, 0];
  for (let at = 0; at < rgba.length; at += 4) {
    const alpha = rgba.readUInt8(at + 3);
    lightness +=
      (0.3 * rgba.readUInt8(at) + 0.59 * rgba.readUInt8(at + 1) + 0.11 * rgba.readUInt8(at + 2)) * alpha;
    ink += alpha;
  }
  return lightness > LIGHT * ink ? 'dark' : 'light';
}
