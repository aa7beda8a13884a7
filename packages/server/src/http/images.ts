import { Router } from 'express';
import type { App } from '../context.ts';
import { refuse } from '../errors.ts';
import { appRouter } from '../router.ts';
import { httpContext } from './caller.ts';

/** Profile images. They are revalidated on each use, so a change of privacy takes effect at once. */
export function images(app: App): Router {
  return Router().get('/api/images/:key', async (request, response) => {
    const caller = appRouter.createCaller(httpContext(app, request, response));
    const { key } = await caller.users.image({ key: request.params.key });
    const options = { dotfiles: 'allow', headers: { 'Cache-Control': 'private, no-cache' } } as const;
    await new Promise((resolve) => response.sendFile(app.storage.path(key), options, resolve));
    if (!response.headersSent) refuse('image_not_found', 'There is no such image.');
  });
}
