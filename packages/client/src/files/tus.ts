import type { DetailedError, UploadOptions as TusOptions } from 'tus-js-client';
import { networkError, toPayamError } from '../connection/errors.ts';
import type { UploadOptions } from './files.ts';

/** A proxy that buffers a request loses all of it when it breaks. */
const CHUNK_BYTES = 4 * 2 ** 20;
/** A connection can die without a word. */
const SILENCE_MS = 45_000;

/** Outside a browser, tus takes no Blob. This reads one a chunk at a time. */
const blobReader: TusOptions['fileReader'] = {
  openFile: (file: Blob) =>
    Promise.resolve({
      size: file.size,
      async slice(start, end) {
        const bytes = Buffer.from(await file.slice(start, end).arrayBuffer());
        return { value: Object.assign(bytes, { size: bytes.length }), done: end >= file.size };
      },
      close: () => undefined,
    }),
};

/** One try at sending what the upload at `uploadUrl` still lacks. */
export async function sendRest(
  file: Blob,
  uploadUrl: string,
  headers: Record<string, string>,
  { signal, onProgress }: Pick<UploadOptions, 'signal' | 'onProgress'>,
): Promise<void> {
  const { Upload } = await import('tus-js-client');
  signal?.throwIfAborted();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let stop = (): void => undefined;
  try {
    await new Promise((onSuccess, reject) => {
      const upload = new Upload(file, {
        uploadUrl,
        headers,
        chunkSize: CHUNK_BYTES,
        retryDelays: null,
        storeFingerprintForResuming: false,
        fingerprint: () => Promise.resolve(uploadUrl),
        ...(!('XMLHttpRequest' in globalThis) && { fileReader: blobReader }),
        onSuccess,
        onError: (error) => reject(explain(error)),
        onProgress(sent, total) {
          awaitNews();
          onProgress?.(sent / total);
        },
      });
      stop = (): void => {
        void upload.abort();
        reject(networkError('The upload was cut off or cancelled.'));
      };
      signal?.addEventListener('abort', stop);
      awaitNews();
      upload.start();
    });
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', stop);
  }

  function awaitNews(): void {
    clearTimeout(timer);
    timer = setTimeout(stop, SILENCE_MS);
  }
}

/** A stale token or offset is mended by the next try, and so counts as a break. */
function explain(error: Error | DetailedError): Error {
  const response = 'originalResponse' in error ? error.originalResponse : null;
  const isRefusal = response?.getHeader('Content-Type')?.includes('json') && response.getBody();
  if (!response || !isRefusal || [401, 409].includes(response.getStatus()))
    return networkError('The upload was cut off.');
  return toPayamError({ data: JSON.parse(response.getBody()) as unknown, message: error.message });
}
