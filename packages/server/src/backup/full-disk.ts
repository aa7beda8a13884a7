import { hasCode, StartupError } from '../config/startup-error.ts';

const POSTGRES_DISK_FULL = '53100';

/** Says which disk is full, if that is what this error means. Any other error is returned as it is. */
export function namingFullDisk(error: unknown, folder: string): unknown {
  const advice = 'is full, so nothing was changed. Free some space and try again.';
  if (hasCode(error, 'ENOSPC', 'EDQUOT')) return new StartupError(`The disk that holds ${folder} ${advice}`);
  if (hasCode(error, POSTGRES_DISK_FULL)) return new StartupError(`The database's disk ${advice}`);
  return error;
}
