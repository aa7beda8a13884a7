import contentDisposition from 'content-disposition';
import { Router, type Request, type Response } from 'express';
import type { App } from '../context.ts';
import { noSuchFile } from '../files/files.ts';
import { appRouter } from '../router.ts';
import { hasCode } from '../startup-error.ts';
import { asciiDigits } from '../text.ts';
import { report } from '../trpc.ts';
import { writeZip } from '../zip.ts';
import { sendBytes } from './bytes.ts';
import { httpContext, requestLog } from './caller.ts';

/** Serves stored bytes. Each use is checked again, so a change of privacy or membership takes effect at once. */
export function downloads(app: App): Router {
  const caller = (request: Request, response: Response): ReturnType<typeof appRouter.createCaller> =>
    appRouter.createCaller(httpContext(app, request, response));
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
          report({ app, log: requestLog(app, response) }, error);
      });
    })
    .get('/api/images/:key', async (request, response) => {
      const { key } = await caller(request, response).files.image({ key: request.params.key });
      await sendBytes(response, app.storage, key);
    })
    .get('/api/files/:file_id/thumbnail', async (request, response) => {
      const file = await locate(request, response);
      await sendBytes(response, app.storage, file.thumbnail_key ?? noSuchFile());
    })
    .get('/api/files/:file_id', async (request, response) => {
      const { key, name, mime, kind } = await locate(request, response);
      const type = kind === 'file' || 'download' in request.query ? 'attachment' : 'inline';
      const fallback = name.replace(/[^ -~]/g, '_');
      await sendBytes(response, app.storage, key, {
        'Content-Type': mime,
        'Content-Disposition': contentDisposition(name, { type, fallback }),
      });
    });
}
