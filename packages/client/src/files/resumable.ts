import type { Attachment } from '@payam/server';
import { Backoff } from '../async/backoff.ts';
import type { Credentials } from '../connection/credentials.ts';
import { isTransient, networkError, toPayamError } from '../connection/errors.ts';
import type { Api } from '../connection/transport.ts';
import { nameOf, type UploadOptions } from './files.ts';
import { sendRest } from './tus.ts';

/** In a row, with no byte gained. With the waits between them, about a minute. */
const MAX_FAILURES = 9;

/** The uploads that were begun and not finished, so that another try goes on with them. */
const begun = new WeakMap<Blob, { details: string; upload_id: string }>();

export async function uploadResumably(
  credentials: Credentials,
  { uploads }: Api,
  file: Blob,
  { name = nameOf(file), as_file, voice, signal, onProgress }: UploadOptions,
): Promise<Attachment> {
  const input = { name, as_file, ...voice, size: file.size };
  const details = JSON.stringify(input);
  const backoff = new Backoff();
  const earlier = begun.get(file);
  let upload_id = earlier?.details === details ? earlier.upload_id : undefined;
  let reached = 0;

  async function attempt(): Promise<Attachment> {
    const id = (upload_id ??= (await uploads.create.mutate(input)).id);
    // This call, unlike tus's own HEAD, can say why it is refused, and renews the token.
    const { received } = await uploads.get.query({ upload_id: id });
    if (received > reached) [reached, backoff.failures] = [received, 0];
    const url = `${credentials.url}/api/uploads/${id}`;
    if (received < file.size) await sendRest(file, url, credentials.headers, { signal, onProgress });
    signal?.throwIfAborted();
    return uploads.finish.mutate({ upload_id: id });
  }

  // Two calls at once must not share an upload.
  begun.delete(file);
  signal?.addEventListener('abort', () => backoff.skip(), { once: true });
  while (!signal?.aborted) {
    try {
      const attachment = await attempt();
      onProgress?.(1);
      return attachment;
    } catch (thrown) {
      if (signal?.aborted) break;
      const error = toPayamError(thrown);
      const hasExpired = error.reason === 'upload_not_found';
      if (hasExpired) [upload_id, reached] = [undefined, 0];
      if (!(hasExpired || isTransient(error)) || backoff.failures >= MAX_FAILURES) {
        if (upload_id) begun.set(file, { details, upload_id });
        // The server would drop it in time, but meanwhile it takes room in the quota.
        signal?.addEventListener('abort', () => cancel(), { once: true });
        throw error;
      }
      await backoff.wait(error.retry_after);
    }
  }
  cancel();
  throw networkError('The upload was cancelled.');

  function cancel(): void {
    if (upload_id) uploads.cancel.mutate({ upload_id }).catch(() => undefined);
  }
}
