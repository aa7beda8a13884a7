import { moderation } from './moderation.ts';
import type { Failure } from '@payam/client';
import type { Strings } from '../core/translator.ts';
import { accounts } from './accounts.ts';
import { anonymous } from './anonymous.ts';
import { chats } from './chats.ts';
import { general } from './general.ts';
import { services } from './services.ts';

/** A reason that the server gains without a text here fails the type check. */
export const errors: Strings<Failure['reason']> = {
  ...general,
  ...accounts,
  ...chats,
  ...moderation,
  ...anonymous,
  ...services,
};
