import { t } from '../locales/moderation/queue.ts';
import { serverInfo } from '../session/server-info.ts';

/** What an admin should know before banning an account from the server. */
export function banWarning(name: string): string {
  const isClosed = serverInfo()?.registration_open === false;
  return `${t('ban.text', { name })} ${t(isClosed ? 'ban.closed' : 'ban.open')}`;
}
