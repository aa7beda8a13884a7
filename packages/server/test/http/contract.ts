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
export async function checkReply(
  url: string,
  method: string,
  target: string,
  { status, body }: Reply,
  sentBody = true,
) {
  if (!target.startsWith('/api/')) return;
  const { document, ajv, paths } = (contract ??= await load(url));
  const path = paths.find(({ pattern }) => pattern.test(target))?.path ?? '';
  const { responses, requestBody } = document.paths[path]?.[method.toLowerCase()] ?? {};
  if (!responses) return;

  const reason = (body as { reason?: string } | undefined)?.reason;
  const listed = responses[status]?.content?.['application/json']?.schema.properties?.reason?.enum;
  if (status >= 400 && status < 500 && !listed?.includes(reason)) {
    throw new Error(`${method} ${path} answered ${status} ${reason}. Add that to \`refuses\` in its meta.`);
  }
  if (requestBody && !sentBody && !target.includes('?')) {
    const contradicts = requestBody.required ? status < 300 : reason === 'missing_field';
    if (contradicts) throw new Error(`${method} ${path} is wrong about whether its body is required`);
  }

  const key = status < 500 ? String(status) : 'default';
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
