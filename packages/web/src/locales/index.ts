import type { Failure } from '@payam/client';
import { translator, type Strings, type Translate } from './core/translator.ts';
import { errors } from './errors/index.ts';
import { chats } from './first-screen/chats.ts';
import { common } from './first-screen/common.ts';
import { conversation } from './first-screen/conversation.ts';

export { direction, locale } from './core/locale.ts';

const firstScreen = { ...common, ...chats, ...conversation };
export type Key = keyof typeof firstScreen;

export const t: Translate<Key> = translator(firstScreen);

/** A `t` that also knows a lazily loaded area's strings, which then travel with that area's code. */
export function withStrings<Own extends string>(strings: Strings<Own>): Translate<Key | Own> {
  return translator({ ...firstScreen, ...strings });
}

const explain = translator(errors);

/** Takes anything that was thrown; what is not a known refusal reads as a fault of ours. */
export function errorText(failure: unknown): string {
  return isFailure(failure) ? explain(failure.reason, { limit: failure.limit }) : explain('internal_error');
}

export function isFailure(value: unknown): value is Failure {
  return value instanceof Object && 'reason' in value && Object.hasOwn(errors, String(value.reason));
}
