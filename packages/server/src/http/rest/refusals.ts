import { TRPCError } from '@trpc/server';
import { getHTTPStatusCodeFromError } from '@trpc/server/http';
import type { Meta } from '../../api/trpc.ts';
import { reasons, type Reason } from '../../shared/reasons.ts';

const ERROR = { $ref: '#/components/schemas/Error' };

const TOKEN: Reason[] = ['not_signed_in', 'invalid_token', 'token_expired'];
const INPUT: Reason[] = ['invalid_input', 'missing_field', 'invalid_text', 'too_long'];
/** A body is read whatever the method, and a query string is held to the same rules. */
const BODY: Reason[] = ['malformed_body', 'body_too_large'];

/** What, besides its meta, decides the general reasons of a route. */
interface Traits {
  /** Changes something, so a cookie alone is not enough. */
  writes?: boolean;
  takesInput?: boolean;
  takesCursor?: boolean;
}

interface RefusalResponse {
  description: string;
  content: { 'application/json': { schema: object } };
}

/** A route's responses other than success: one for each 4xx status, with the reasons that travel under it. */
export function refusalResponses(meta: Meta, traits: Traits): Record<string, RefusalResponse> {
  const all = new Set([...generalReasons(meta, traits), ...(meta.refuses ?? [])]);
  const byStatus = new Map<number, Reason[]>();
  for (const reason of all) {
    const status = getHTTPStatusCodeFromError(new TRPCError({ code: reasons[reason] }));
    byStatus.set(status, [...(byStatus.get(status) ?? []), reason]);
  }
  return {
    ...Object.fromEntries([...byStatus].map(([status, listed]) => [status, refusalResponse(listed)])),
    default: {
      description: 'A failure of the server, or of what it depends on',
      content: { 'application/json': { schema: ERROR } },
    },
  };
}

export function refusalResponse(listed: Reason[]): RefusalResponse {
  const schema = { allOf: [ERROR], properties: { reason: { enum: listed } } };
  return { description: listed.join(', '), content: { 'application/json': { schema } } };
}

function generalReasons(meta: Meta, { writes, takesInput, takesCursor }: Traits): Reason[] {
  const general: Reason[] = ['rate_limited'];
  if (takesInput) general.push(...INPUT, ...BODY);
  if (takesCursor) general.push('invalid_cursor');
  if (meta.service) {
    general.push(...TOKEN, 'service_session_ended', 'service_not_in_session');
  } else if (!meta.public) {
    general.push(...TOKEN, 'session_ended');
    if (writes) general.push('foreign_origin');
  }
  if (meta.admin) general.push('server_admin_required', 'totp_required');
  return general;
}
