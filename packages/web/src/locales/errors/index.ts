import type { Failure } from '@payam/client';
import type { Strings } from '../core/translator.ts';
import { accounts } from './accounts.ts';
import { anonymous } from './anonymous.ts';
import { chats } from './chats.ts';
import { general } from './general.ts';
import { moderation } from './moderation.ts';
import { services } from './services.ts';
import { signIn } from './sign-in.ts';

/** A reason that the server gains without a text here fails the type check. */
export const errors: Strings<Failure['reason']> = {
  ...general,
  ...accounts,
  ...signIn,
  ...chats,
  ...moderation,
  ...anonymous,
  ...services,
};
