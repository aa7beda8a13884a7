import type { AnyTRPCRouter } from '@trpc/server';
import type { z } from 'zod';
import type { Meta } from '../../api/trpc.ts';

export interface Route {
  /** The procedure's path, such as `messages.send`. */
  name: string;
  type: 'query' | 'mutation';
  method: string;
  /** Under `/api`, with `{parameters}`. */
  path: string;
  meta: Meta;
  input: z.ZodType | undefined;
}

interface Procedure {
  _def: { type: Route['type']; meta?: Meta; inputs: z.ZodType[] };
}

/** Every procedure that declares a REST route. */
export function routesOf(router: AnyTRPCRouter): Route[] {
  const procedures = router._def.procedures as Record<string, Procedure>;
  return Object.entries(procedures).flatMap(([name, procedure]) => {
    const { type, meta, inputs } = procedure._def;
    if (!meta?.openapi) return [];
    return { name, type, meta, method: meta.openapi.method, path: meta.openapi.path, input: inputs[0] };
  });
}
