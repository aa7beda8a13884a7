import { finished, PassThrough, type Readable } from 'node:stream';
import busboy, { type Busboy } from 'busboy';
import { Router, type Request } from 'express';
import { refuse, Refusal } from '../../api/errors.ts';
import { router } from '../../api/trpc.ts';
import { UploadChoices } from '../../files/accept.ts';
import { filesRouter } from '../../files/files.router.ts';
import { readQuery } from '../requests/body.ts';
import { httpContext } from '../requests/caller.ts';
import { coercerFor } from '../requests/coerce.ts';
import type { HttpDeps } from '../requests/deps.ts';

const procedures = router({ files: filesRouter });

/** Streams the first file of a multipart request to the upload procedure. */
export function uploads(deps: HttpDeps): Router {
  const coerce = coercerFor(UploadChoices);
  return Router().post('/api/files', async (request, response) => {
    const ctx = httpContext(deps, request, response);
    try {
      await ctx.authenticate();
      const input = { ...coerce(readQuery(request)), ...(await firstFile(request)) };
      response.status(201).json(await procedures.createCaller(ctx).files.upload(input));
    } finally {
      discardRest(request, 2 * deps.config.FILE_MAX_BYTES + SLACK_BYTES);
    }
  });
}

const SLACK_BYTES = 16 * 1024 * 1024;

function firstFile(request: Request): Promise<{ name: string; bytes: Readable }> {
  const parser = parserFor(request);
  const broken = new Refusal('malformed_body', 'The multipart body is broken or was cut short.');
  return new Promise((resolve, reject) => {
    parser
      .on('file', (_field, part, { filename }) => {
        // Browsers write a quote in a file's name as %22.
        const name = (filename ?? '').replaceAll('%22', '"');
        const bytes = new PassThrough().on('error', () => undefined);
        part.on('error', () => bytes.destroy(broken)).pipe(bytes);
        resolve({ name, bytes });
      })
      .on('error', () => reject(broken))
      .on('close', () => reject(new Refusal('missing_field', 'file is required.', { field: 'file' })));
    // Also reports a caller who left before this point.
    finished(request, (error) => error && parser.destroy(broken));
    request.pipe(parser);
  });
}

function parserFor({ headers }: Request): Busboy {
  try {
    return busboy({ headers, defParamCharset: 'utf8', limits: { files: 1, fields: 0, parts: 20 } });
  } catch {
    return refuse('missing_field', 'Send file as multipart/form-data, as "curl -F file=@name" does.', {
      field: 'file',
    });
  }
}

/** Most clients read no answer until they have sent everything, so a refused upload is read on, within reason. */
function discardRest(request: Request, limit: number): void {
  let discarded = 0;
  request
    .unpipe()
    .on('data', (chunk: Buffer) => (discarded += chunk.length) > limit && request.destroy())
    .resume();
}
