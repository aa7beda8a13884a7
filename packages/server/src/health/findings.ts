import { z } from 'zod';
import { time } from '../shared/models.ts';

const Status = z.enum(['ok', 'warning', 'problem']);

/** All that a check can find. `{value}` stands for an address, a count or a cause. The web app has these in each language. */
const FINDINGS = {
  'https.on': ['ok', 'Connections are encrypted.'],
  'https.local': [
    'warning',
    'HTTPS is off. That is safe only on this computer. Put a proxy such as Caddy in front before you invite anyone.',
  ],
  'https.off': [
    'problem',
    'HTTPS is off, so passwords and messages cross the network readable. Put a proxy such as Caddy in front, and start PUBLIC_URL with https://.',
  ],
  'https.certificate': [
    'problem',
    'The certificate is not trusted ({value}), so browsers will warn people away.',
  ],
  'https.unchecked': [
    'warning',
    'The address starts with https://, but its certificate could not be checked.',
  ],

  'address.ok': ['ok', '{value} leads to this server.'],
  'address.unset': [
    'warning',
    'PUBLIC_URL is not set, so invitations may not open on other devices. Set it to the address that people will use.',
  ],
  'address.local': [
    'warning',
    '{value} works only on this computer. Set PUBLIC_URL to the address that people will use.',
  ],
  'address.unreachable': [
    'warning',
    'The server could not reach itself at {value}. Check that it is running, and the DNS, proxy and firewall.',
  ],
  'address.other': [
    'problem',
    'Something other than this server answers at {value}. Check PUBLIC_URL and the proxy.',
  ],

  'push.ok': ['ok', 'Notifications are ready. Devices that have them on: {value}.'],
  'push.needs_https': ['warning', 'Browsers on other devices allow notifications only over HTTPS.'],
  'push.failing': [
    'problem',
    'Notifications are not getting through ({value} being retried). Check that the server can reach the internet.',
  ],

  'storage.disk': ['ok', 'Files can be stored, with {value} GB free.'],
  'storage.bucket': ['ok', 'Files can be stored in the bucket {value}.'],
  'storage.low': ['warning', 'Only {value} GB is free on the disk of DATA_DIR.'],
  'storage.failing': ['problem', 'A test file could not be stored and read back: {value}'],

  'backup.recent': ['ok', 'The last backup was written on {at}.'],
  'backup.never': ['warning', 'No backup has been made. Set BACKUP_SCHEDULE=daily, or run payam backup.'],
  'backup.awaited': ['warning', 'Backups are scheduled, but none has been written yet.'],
  'backup.old': ['warning', 'The last backup, of {at}, is more than a week old.'],
  'backup.incomplete': ['problem', 'The last backup, of {at}, lacks files that were not in storage.'],
  'backup.failing': ['problem', "A scheduled backup has failed. The server's log says why."],
} as const satisfies Record<`${Subject}.${string}`, [z.infer<typeof Status>, string]>;

export const SUBJECTS = {
  https: 'HTTPS',
  address: 'Public address',
  push: 'Push',
  storage: 'Storage',
  backup: 'Last backup',
};
type Subject = keyof typeof SUBJECTS;
type Finding = keyof typeof FINDINGS;

export const Check = z.object({
  subject: z.enum(Object.keys(SUBJECTS) as Subject[]),
  status: Status,
  finding: z.enum(Object.keys(FINDINGS) as Finding[]),
  message: z.string().describe('The finding, in English.'),
  value: z.union([z.string(), z.number()]).nullable(),
  at: time.nullable(),
});
export type Check = z.infer<typeof Check>;

export function found(finding: Finding, about: Partial<Pick<Check, 'value' | 'at'>> = {}): Check {
  const { value = null, at = null } = about;
  const [status, words] = FINDINGS[finding];
  const message = words.replace('{at}', at?.toUTCString() ?? '').replace('{value}', () => String(value));
  return { subject: finding.split('.')[0] as Subject, status, finding, message, value, at };
}
