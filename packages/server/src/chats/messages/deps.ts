import { signedInProcedureWith } from '../../api/trpc.ts';
import type { ChatsDeps } from '../deps.ts';
import type { Previews } from './previews.ts';
import type { Writer } from './writer.ts';

export interface MessagesDeps extends ChatsDeps {
  writer: Writer;
  previews: Previews;
}

export const procedure = signedInProcedureWith<MessagesDeps>();
