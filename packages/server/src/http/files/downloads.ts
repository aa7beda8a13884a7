import contentDisposition from 'content-disposition';
import { Router, type Request, type Response } from 'express';
import { report, router } from '../../api/trpc.ts';
import { hasCode } from '../../config/startup-error.ts';
import { exportRouter } from '../../export/export.router.ts';
import { filesRouter } from '../../files/files.router.ts';
import { noSuchFile } from '../../files/files.ts';
import { asWav } from '../../files/wav.ts';
import { writeZip } from '../../files/zip.ts';
import { asciiDigits } from '../../shared/text.ts';
import { httpContext, requestLog } from '../requests/caller.ts';
import type { HttpDeps } from '../requests/deps.ts';
import { sendBuffer, sendBytes } from './bytes.ts';

const procedures = router({ files: filesRouter, export: exportRouter });

/** Serves stored bytes. Each use is checked again, so a change of privacy or membership takes effect at once. */
export function downloads(deps: HttpDeps): Router {
  const caller = (request: Request, response: Response): ReturnType<typeof procedures.createCaller> =>
    procedures.createCaller(httpContext(deps, request, response));
  const locate = (
    request: Request,
    response: Response,
  ): ReturnType<ReturnType<typeof caller>['files']['locate']> =>
    caller(request, response).files.locate({ file_id: Number(asciiDigits(String(request.params.file_id))) });

  return Router()
    .get('/api/export', async (request, response) => {
      const { name, entries } = await caller(request, response).export.archive(request.query);
      response.attachment(name);
      if (request.method === 'HEAD') return void response.end();
      await writeZip(entries(), response).catch((error: unknown) => {
        // The connection is cut by now, so the reader knows that the archive is not whole.
        if (!hasCode(error, 'ERR_STREAM_PREMATURE_CLOSE'))
          report({ deps, log: requestLog(deps, response) }, error);
      });
    })
    .get('/api/images/:key', async (request, response) => {
      const { key } = await caller(request, response).files.image({ key: request.params.key });
      await sendBytes(response, deps.storage, key);
    })
    .get('/api/files/:file_id/thumbnail', async (request, response) => {
      const file = await locate(request, response);
      await sendBytes(response, deps.storage, file.thumbnail_key ?? noSuchFile());
    })
    .get('/api/files/:file_id/wav', async (request, response) => {
      const file = await locate(request, response);
      const { user_id } = await httpContext(deps, request, response).authenticate();
      sendBuffer(response, await asWav(deps, user_id, file), 'audio/wav');
    })
    .get('/api/files/:file_id', async (request, response) => {
      const { key, name, mime, kind } = await locate(request, response);
      const type = kind === 'file' || 'download' in request.query ? 'attachment' : 'inline';
      const fallback = name.replace(/[^ -~]/g, '_');
      await sendBytes(response, deps.storage, key, {
        'Content-Type': mime,
        'Content-Disposition': contentDisposition(name, { type, fallback }),
      });
    });
}
