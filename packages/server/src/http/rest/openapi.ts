import type { AnyTRPCRouter } from '@trpc/server';
import { generateOpenApiDocument, type OpenAPIObject, type OpenApiRouter } from 'trpc-to-openapi';
import { z } from 'zod';
import type { Meta } from '../../api/trpc.ts';
import { version } from '../../config/version.ts';
import { refusalResponses } from './refusals.ts';
import { routesOf, type Route } from './routes.ts';
import { streamPaths } from './stream-paths.ts';

type Operation = NonNullable<NonNullable<OpenAPIObject['paths']>[string]['get']>;
type Body = Extract<Operation['requestBody'], { content: unknown }>;

const ErrorBody = z.object({
  code: z.string().describe("tRPC's code."),
  reason: z.string().describe('A stable name for the cause.'),
  message: z.string(),
  field: z.string().optional(),
  limit: z.int().optional().describe('The size or count that was passed.'),
  retry_after: z.int().optional().describe('Seconds to wait.'),
  detail: z.string().optional(),
  redirect: z.string().optional(),
});

export function openApiDocument(router: AnyTRPCRouter): OpenAPIObject {
  const document = generateOpenApiDocument(router as OpenApiRouter, {
    title: 'Payam',
    description:
      'Send JSON, a URL-encoded form or multipart. Sign in with /login, then send the token as a bearer.',
    version,
    baseUrl: '/api',
    paths: streamPaths,
    defs: { Error: ErrorBody },
    securitySchemes: {
      bearer: { type: 'http', scheme: 'bearer' },
      service: { type: 'http', scheme: 'bearer', description: 'The token of a service session.' },
      cookie: { type: 'apiKey', in: 'cookie', name: 'access_token' },
    },
  });
  for (const route of routesOf(router)) {
    const operation = document.paths?.[route.path]?.[route.method.toLowerCase() as 'get'];
    if (operation) Object.assign(operation, corrections(route, operation));
  }
  const { schemas = {} } = document.components ?? {};
  const ours = Object.entries(schemas).filter(([name]) => !name.startsWith('error.'));
  return { ...document, components: { ...document.components, schemas: Object.fromEntries(ours) } };
}

/** The generator knows nothing of 201, of our refusals, of bodies that may be left out, or of which procedures are public. */
function corrections({ name, type, meta, input }: Route, operation: Operation): Partial<Operation> {
  const success: unknown = operation.responses?.['200'];
  const body = operation.requestBody as Body | undefined;
  const takesCursor = operation.parameters?.some((one) => 'name' in one && one.name === 'cursor') ?? false;
  return {
    tags: name.split('.', 1),
    ...(meta.public && { security: [] }),
    ...(meta.service && { security: [{ service: [] }] }),
    ...(body && { requestBody: { ...body, required: isRequired(body, meta) } }),
    responses: {
      ...(meta.creates !== true && { 200: success }),
      ...(meta.creates && { 201: success }),
      ...refusalResponses(meta, { writes: type !== 'query', takesInput: input !== undefined, takesCursor }),
    },
  };
}

function isRequired(body: Body, { refuses = [] }: Meta): boolean {
  const schema = body.content['application/json']?.schema as { required?: string[] } | undefined;
  return Boolean(schema?.required?.length) || refuses.includes('missing_field');
}
