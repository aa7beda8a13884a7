import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import type { AnyTRPCRouter } from '@trpc/server';
import express, { Router } from 'express';
import type { OpenAPIObject } from 'trpc-to-openapi';
import { openApiDocument } from './openapi.ts';

const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Payam API</title>
<link rel="icon" href="/api/docs/favicon-32x32.png">
<link rel="stylesheet" href="/api/docs/swagger-ui.css">
<main id="docs"></main>
<script src="/api/docs/swagger-ui-bundle.js"></script>
<script src="/api/docs/start.js"></script>
</html>`;

const START = `SwaggerUIBundle({ url: '/api/openapi.json', dom_id: '#docs', validatorUrl: null });`;

/** The OpenAPI document, and a page to browse it with no request to a third party. */
export function apiDocs(router: AnyTRPCRouter): Router {
  const assets = dirname(createRequire(import.meta.url).resolve('swagger-ui-dist/package.json'));
  let document: OpenAPIObject | undefined;
  return Router()
    .get(
      '/api/openapi.json',
      (_request, response) => void response.json((document ??= openApiDocument(router))),
    )
    .get('/api/docs', (_request, response) => void response.type('html').send(PAGE))
    .get('/api/docs/start.js', (_request, response) => void response.type('js').send(START))
    .use('/api/docs', express.static(assets, { index: false, redirect: false }));
}
