import type { z } from 'zod';
import { appRouter } from '../router.ts';
import type { Meta } from '../trpc.ts';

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
export const routes: Route[] = Object.entries(
  appRouter._def.procedures as unknown as Record<string, Procedure>,
).flatMap(
  ([
    name,
    {
      _def: { type, meta, inputs },
    },
  ]) =>
    meta?.openapi
      ? { name, type, meta, method: meta.openapi.method, path: meta.openapi.path, input: inputs[0] }
      : [],
);
