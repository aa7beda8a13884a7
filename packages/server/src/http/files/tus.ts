import { Readable } from 'node:stream';
import { DataStore, MemoryLocker, Server, Upload } from '@tus/server';
import { Router, type RequestHandler } from 'express';
import { Refusal } from '../../api/errors.ts';
import { router } from '../../api/trpc.ts';
import { UploadChoices } from '../../files/accept.ts';
import { uploadsRouter } from '../../files/uploads.router.ts';
import type { Reason } from '../../shared/reasons.ts';
import { httpContext } from '../requests/caller.ts';
import { coercerFor } from '../requests/coerce.ts';
import type { HttpDeps } from '../requests/deps.ts';

const PATH = '/api/uploads';
/** How long a request that seems dead may go on, once its client is back with a new one. */
const DRAIN_MS = 500;
const REASONS: Record<number, Reason> = {
  404: 'upload_not_found',
  409: 'wrong_offset',
  413: 'file_too_large',
};

const procedures = router({ uploads: uploadsRouter });
const coerce = coercerFor(UploadChoices);

/** The tus protocol, over the upload procedures. */
export function tus(deps: HttpDeps): Router {
  // Only ends a dead request early, so that its bytes are kept. The procedures need no lock.
  const locker = new MemoryLocker();
  const handle: RequestHandler = async (request, response) => {
    const ctx = httpContext(deps, request, response);
    response.set('Tus-Resumable', '1.0.0');
    if (request.method !== 'OPTIONS') await ctx.authenticate();
    const server = new Server({
      path: PATH,
      datastore: new CallerStore(procedures.createCaller(ctx).uploads),
      locker,
      lockDrainTimeout: DRAIN_MS,
      maxSize: request.method === 'OPTIONS' ? deps.config.FILE_MAX_BYTES : undefined,
      relativeLocation: true,
      allowedOrigins: [],
      getFileIdFromRequest: () => String(request.params.upload_id),
      onResponseError(_request, error) {
        // The rest of the body is not read.
        if (!request.complete) response.set('Connection', 'close');
        throw explain(error);
      },
    });
    await server.handle(request, response);
  };
  const one = `${PATH}/:upload_id`;
  return Router()
    .options(PATH, handle)
    .post(PATH, handle)
    .post(one, overrideMethod, handle)
    .head(one, handle)
    .patch(one, handle)
    .delete(one, handle);
}

/** Java's client, for one, cannot send a PATCH, and the protocol lets it name the method in a header. */
const overrideMethod: RequestHandler = (request, _response, next) => {
  const method = request.get('X-HTTP-Method-Override')?.toUpperCase();
  const isKnown = method === 'PATCH' || method === 'DELETE';
  if (isKnown) request.method = method;
  next(isKnown ? undefined : 'route');
};

/** The tus server's own errors are plain objects. */
function explain(error: Error | { status_code: number; body: string }): Error {
  if (!('status_code' in error)) return error;
  return new Refusal(REASONS[error.status_code] ?? 'invalid_input', error.body.trim());
}

/** The uploads of the one who makes a request. */
class CallerStore extends DataStore {
  override extensions = ['creation', 'creation-with-upload', 'termination'];

  constructor(private readonly uploads: ReturnType<typeof procedures.createCaller>['uploads']) {
    super();
  }

  override async create(upload: Upload): Promise<Upload> {
    const { metadata = {}, size = 0 } = upload;
    // Clients differ in what they call it.
    const name = metadata.filename ?? metadata.name ?? '';
    const { id } = await this.uploads.create({ ...coerce(metadata), name, size });
    return Object.assign(upload, { id });
  }

  override async getUpload(upload_id: string): Promise<Upload> {
    const { size, received } = await this.uploads.get({ upload_id });
    return new Upload({ id: upload_id, size, offset: received });
  }

  override async write(body: Readable, upload_id: string, offset: number): Promise<number> {
    return (await this.uploads.append({ upload_id, offset, bytes: Readable.from(untilCut(body)) })).received;
  }

  override async remove(upload_id: string): Promise<void> {
    await this.uploads.cancel({ upload_id });
  }
}

async function* untilCut(body: Readable): AsyncGenerator<Buffer> {
  try {
    yield* body;
  } catch {
    // What came before the break is kept. The tus server answers for the break itself.
  }
}
