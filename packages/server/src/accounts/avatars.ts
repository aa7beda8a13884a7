import { z } from 'zod';
import { refuse } from '../api/errors.ts';

export interface AvatarStore {
  /** Checks and stores a picture, and returns its key. */
  save(dataUrl: string): Promise<string>;
  remove(key: string | null): Promise<void>;
}

export const avatarField = z.string().meta({
  format: 'data-url',
  description: 'A data URL or a multipart file, at most 1 MiB. Its current URL changes nothing.',
});

export function avatarUrl(key: string | null): string | null {
  return key && `/api/images/${key}`;
}

/** The URL of the picture that is already there, as it was read or made absolute, asks for no change. */
export async function unlessCurrent(
  given: string | null | undefined,
  holder: { executeTakeFirst(): Promise<{ image: string | null } | undefined> },
): Promise<string | null | undefined> {
  const key = /^\s*(?:https?:\/\/[^/]+)?\/api\/images\/([\w.]+)\s*$/i.exec(given ?? '')?.[1];
  if (!key) return given;
  if (key === (await holder.executeTakeFirst())?.image) return undefined;
  return refuse('invalid_image', 'image is the URL of a picture other than the current one.', {
    field: 'image',
  });
}

/**
 * Stores a new avatar, if one is given, and passes its key to `save`: null to clear, undefined to keep.
 * The file is removed again if `save` fails.
 */
export async function withAvatar<T>(
  avatars: AvatarStore,
  dataUrl: string | null | undefined,
  save: (key: string | null | undefined) => Promise<T>,
): Promise<T> {
  if (!dataUrl) return save(dataUrl === undefined ? undefined : null);
  const key = await avatars.save(dataUrl);
  try {
    return await save(key);
  } catch (error) {
    await avatars.remove(key);
    throw error;
  }
}
