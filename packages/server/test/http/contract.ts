import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';

interface Reply {
  status: number;
  body: unknown;
}

// Every server in a process runs the same code, so one copy of the document serves them all.
let contract: Awaited<ReturnType<typeof load>> | undefined;

async function load(url: string) {
  const document: any = await (await fetch(`${url}/api/openapi.json`)).json();
  const ajv = addFormats(new Ajv2020({ strict: false, logger: false })).addSchema(document, 'api');
  // "{" sorts after letters, so a fixed segment is tried before a parameter, as on the server.
  const paths = Object.keys(document.paths)
    .sort()
    .map((path) => ({ path, pattern: new RegExp(`^/api${path.replace(/\{\w+\}/g, '[^/?]+')}/?(\\?|$)`) }));
  return { document, ajv, paths };
}

/** Throws unless the reply is one that /api/openapi.json promises. Routes that it lacks pass. */
export async function checkReply(url: string, method: string, target: string, { status, body }: Reply) {
  if (!target.startsWith('/api/')) return;
  const { document, ajv, paths } = (contract ??= await load(url));
  const path = paths.find(({ pattern }) => pattern.test(target))?.path ?? '';
  const responses = document.paths[path]?.[method.toLowerCase()]?.responses;
  if (!responses) return;

  const key = status in responses || status < 400 ? String(status) : 'default';
  if (!responses[key])
    throw new Error(`${method} ${path} answered ${status}, which the OpenAPI document lacks`);
  if (!responses[key].content?.['application/json']) return;
  const pointer = [
    'paths',
    path,
    method.toLowerCase(),
    'responses',
    key,
    'content',
    'application/json',
    'schema',
  ];
  const validate = ajv.getSchema(
    `api#/${pointer.map((part) => encodeURIComponent(part.replaceAll('/', '~1'))).join('/')}`,
  )!;
  if (!validate(body)) {
    throw new Error(
      `${method} ${path} ${status} breaks the OpenAPI document: ${JSON.stringify(validate.errors)}`,
    );
  }
}
