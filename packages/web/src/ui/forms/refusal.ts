import { errorText, isFailure } from '../../locales/index.ts';
import { formatWait } from '../../locales/measures.ts';
import { t } from '../../locales/parts.ts';

/** A failure of the browser's own, with a message that is already in the reader's language. */
export class Explained extends Error {}

/** As `errorText`, and says how long a lock-out lasts. */
export function refusalText(error: unknown): string {
  if (error instanceof Explained) return error.message;
  if (isFailure(error) && error.retry_after && ['too_many_attempts', 'rate_limited'].includes(error.reason))
    return t('wait', { wait: formatWait(error.retry_after) });
  return errorText(error);
}
