import { z } from 'zod';

export const Status = z.enum(['draft', 'ready', 'closed']);

const Notice = z.enum(['created', 'joined', 'closed', 'abandoned', 'expired']);
export type Notice = z.infer<typeof Notice>;

export const Mailbox = z.object({
  count: z.int(),
  status: Status,
  messages: z.array(
    z.object({
      _id: z.string(),
      msg: z.string(),
      system: z.boolean(),
      created: z.date(),
      notice: Notice.nullable().describe('What a system message says, for clients that translate it.'),
    }),
  ),
});
export type Mailbox = z.infer<typeof Mailbox>;
