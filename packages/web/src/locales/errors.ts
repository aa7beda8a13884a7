import type { Failure } from '@payam/client';
import { accounts } from './errors/accounts.ts';
import { anonymous } from './errors/anonymous.ts';
import { chats } from './errors/chats.ts';
import { general } from './errors/general.ts';
import { services } from './errors/services.ts';
import type { Strings } from './translator.ts';

/** A reason that the server gains without a text here fails the type check. */
export const errors: Strings<Failure['reason']> = {
  ...general,
  ...accounts,
  ...chats,
  ...anonymous,
  ...services,
};
