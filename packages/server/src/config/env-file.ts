import { readFileSync } from 'node:fs';
import { hasCode, messageOf, StartupError } from './startup-error.ts';
import { unknownSettings } from './unknown-settings.ts';

const ASSIGNMENT = /^(?:export\s+)?([a-z_]\w*)\s*=(.*)$/i;
// Word processors and phones curl the quotes that people type.
const CLOSING_QUOTES: Record<string, string> = { '"': '"', "'": "'", '`': '`', '“': '”', '‘': '’' };
// Byte-order, direction and zero-width marks, which come along when a line is pasted from right-to-left text.
const INVISIBLE = /[\uFEFF\u200B\u200E\u200F\u202A-\u202E\u2066-\u2069]/g;

/** The environment, over whatever a `.env` file in the working folder sets. */
export function readSettings(warn?: (warning: string) => void): Record<string, string | undefined> {
  const file = readEnvFile();
  if (warn) for (const warning of unknownSettings(file, process.env)) warn(warning);
  const settings = { ...file, ...process.env };
  // The OpenTelemetry and AWS libraries and the database connection read the environment themselves.
  for (const [name, value] of Object.entries(settings))
    if (/^(OTEL_|AWS_|PGSSL|PGPASSWORD$)/.test(name)) process.env[name] = value;
  return settings;
}

function readEnvFile(): Record<string, string> {
  let bytes: Buffer;
  try {
    bytes = readFileSync('.env');
  } catch (error) {
    // A folder of that name is usually a Python environment.
    if (hasCode(error, 'ENOENT', 'EISDIR')) return {};
    throw new StartupError(`.env cannot be read: ${messageOf(error)}`);
  }
  return parseEnvFile(bytes);
}

/** Node's parser and dotenv skip a line they cannot read, so a typing slip would pass for a default. */
export function parseEnvFile(bytes: Uint8Array): Record<string, string> {
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes).replace(INVISIBLE, '');
  const settings: Record<string, string> = {};

  for (const [index, raw] of text.split(/\r\n|\r|\n/).entries()) {
    const line = raw.trim();
    if (line === '' || line.startsWith('#')) continue;
    // The line itself is never shown: it may hold a password.
    const refuse = (fault: string): StartupError => new StartupError(`.env line ${index + 1}: ${fault}.`);

    const [, name, rest = ''] = ASSIGNMENT.exec(line) ?? [];
    const value = unquote(rest);
    if (/[\0\uFFFD]/.test(name && value !== undefined ? value : line)) {
      throw refuse('the text is not UTF-8. Save the file as UTF-8');
    }
    if (!name) throw refuse('expected NAME=value');
    if (value === undefined) throw refuse(`the value of ${name} must end with the quote that opens it`);
    settings[name.toUpperCase()] = value;
  }
  return settings;
}

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // With no mark, UTF-16 shows in the zero byte beside each ASCII character.
  if (bytes[1] === 0) return 'utf-16le';
  return bytes[0] === 0 ? 'utf-16be' : 'utf-8';
}

/** Backslashes and dollar signs stay as typed: Windows paths and passwords hold them. */
function unquote(rest: string): string | undefined {
  const value = rest.trim();
  const closing = CLOSING_QUOTES[value.charAt(0)];
  if (!closing) return rest.replace(/\s#.*/, '').trim();
  return new RegExp(`^.([^${closing}]*)${closing}\\s*(?:#.*)?$`).exec(value)?.[1];
}
