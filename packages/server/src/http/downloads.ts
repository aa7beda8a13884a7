import contentDisposition from 'content-disposition';
import { Router, type Request, type Response } from 'express';
import type { App } from '../context.ts';
import { Refusal } from '../errors.ts';
import { noSuchFile } from '../files/files.ts';
import { appRouter } from '../router.ts';
import { asciiDigits } from '../text.ts';
import { httpContext } from './caller.ts';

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
    .get('/api/images/:key', async (request, response) => {
      const { key } = await caller(request, response).files.image({ key: request.params.key });
      await send(response, app.storage.path(key));
    })
    .get('/api/files/:file_id/thumbnail', async (request, response) => {
      const file = await locate(request, response);
      await send(response, app.storage.path(file.thumbnail_key ?? noSuchFile()));
    })
    .get('/api/files/:file_id', async (request, response) => {
      const { key, name, mime, kind } = await locate(request, response);
      const type = kind === 'file' || 'download' in request.query ? 'attachment' : 'inline';
      const fallback = name.replace(/[^ -~]/g, '_');
      await send(response, app.storage.path(key), {
        'Content-Type': mime,
        'Content-Disposition': contentDisposition(name, { type, fallback }),
      });
    });
}

async function send(response: Response, path: string, more: Record<string, string> = {}): Promise<void> {
  const headers = {
    ...more,
    'Cache-Control': 'private, no-cache',
    // Should a browser ever render one of these as a page, it has no scripts and not our origin.
    'Content-Security-Policy': "sandbox; default-src 'none'; img-src 'self'; media-src 'self'",
  };
  const error = await new Promise((resolve) =>
    response.sendFile(path, { dotfiles: 'allow', headers }, resolve),
  );
  if (!error || response.headersSent) return;
  response.removeHeader('Content-Disposition');
  const { status } = error as { status?: number };
  if (status === 412) return void response.status(status).end();
  if (status !== 416) noSuchFile();
  // tRPC has no code for this status, so it does not go through the common handler.
  response
    .status(status)
    .type('json')
    .json(new Refusal('invalid_input', 'Range lies outside the file.').body);
}
