import { isSupportedCountry, type CountryCode } from 'libphonenumber-js';
import { z } from 'zod';
import type { Config } from '../config/config.ts';
import { fits, isBlank } from '../shared/characters.ts';

const NAME_LENGTH = 64;
const YEAR = 365 * 86_400;

const serverName = z
  .string()
  .overwrite((name) => name.replace(/[\s\p{Cc}]+/gu, ' ').trim())
  .refine((name) => !isBlank(name), { error: 'must not be blank', params: { reason: 'missing_field' } })
  .refine((name) => fits(name, NAME_LENGTH), {
    error: `is longer than ${NAME_LENGTH} characters`,
    params: { reason: 'too_long', limit: NAME_LENGTH },
  });

const country = z
  .string()
  .trim()
  .toUpperCase()
  .refine((code): boolean => isSupportedCountry(code), 'must be a country code like IR');

/** What admins can change while the server runs. A new one needs a line here and in `DEFAULTS`, and no migration. */
export const Settings = z.object({
  name: serverName,
  language: z.enum(['en', 'fa', 'ar']).nullable().describe('For new visitors. Null follows their browser.'),
  phone_region: country as unknown as z.ZodType<CountryCode, string>,
  message_max_length: z.int().min(1).max(4096),
  registration_open: z.boolean(),
  members_invite: z.boolean().describe('Whether people who are not admins may make invitations.'),
  phone_required: z.boolean(),
  passwords_enabled: z.boolean(),
  totp_required_for_admins: z.boolean(),
  retention: z
    .int()
    .min(1)
    .max(100 * YEAR)
    .nullable()
    .describe('The seconds after which every message is deleted. Null keeps them.'),
});
export type Settings = z.infer<typeof Settings>;
export type SettingName = keyof Settings;

export const settingNames = Settings.keyof().options;

export const DEFAULTS: Settings = {
  name: 'Payam',
  language: null,
  phone_region: 'IR',
  message_max_length: 300,
  registration_open: true,
  members_invite: false,
  phone_required: true,
  passwords_enabled: true,
  totp_required_for_admins: false,
  retention: null,
};

/** The variable that overrules a setting. In `config.ts` it has no default, so that unset can be told from set. */
export const VARIABLES: { [Name in SettingName]?: VariableOf<Settings[Name]> } = {
  name: 'SERVER_NAME',
  language: 'DEFAULT_LANGUAGE',
  phone_region: 'PHONE_REGION',
  message_max_length: 'MESSAGE_MAX_LENGTH',
  registration_open: 'REGISTRATION_OPEN',
  members_invite: 'MEMBERS_INVITE',
  phone_required: 'PHONE_REQUIRED',
  passwords_enabled: 'PASSWORDS_ENABLED',
  totp_required_for_admins: 'TOTP_REQUIRED_FOR_ADMINS',
  retention: 'RETENTION',
};

type VariableOf<Value> = {
  [Key in keyof Config]-?: Config[Key] extends Value | undefined ? Key : never;
}[keyof Config];
