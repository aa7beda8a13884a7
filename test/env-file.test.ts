import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseEnvFile } from '../packages/server/src/config/env-file.ts';
import { unknownSettings } from '../packages/server/src/config/unknown-settings.ts';
import { payam, scratchFolder } from './support/processes.ts';

const clean = 'PORT=3100\nDATA_DIR=داده\n';
const parse = (content: string | Buffer) => parseEnvFile(Buffer.from(content));

test.each(
  Object.entries({
    plain: clean,
    'a byte-order mark': `\uFEFF${clean}`,
    CRLF: clean.replaceAll('\n', '\r\n'),
    CR: clean.replaceAll('\n', '\r'),
    'UTF-16': Buffer.from(`\uFEFF${clean}`, 'utf16le'),
    'UTF-16 with no mark': Buffer.from(clean, 'utf16le'),
    'big-endian UTF-16': Buffer.from(`\uFEFF${clean}`, 'utf16le').swap16(),
    quotes: `PORT="3100"\nDATA_DIR='داده'`,
    'curled quotes': 'PORT=“3100”\nDATA_DIR=‘داده’',
    'export, spaces and lower case': '  export port = 3100 \n\n\tDATA_DIR= داده',
    comments: '# mine\nPORT=3100 # not 3000\nDATA_DIR="داده" # "kept"',
    'direction marks': '\u200FPORT=3100\nDATA_DIR=\u202Bداده\u202C',
    'a name given twice': `PORT=1\n${clean}`,
  }),
)('a .env with %s reads the same', (_form, content) => {
  expect(parse(content)).toEqual({ PORT: '3100', DATA_DIR: 'داده' });
});

test('passwords and Windows paths stay as typed', () => {
  expect(parse(String.raw`A=p#$x=1${'\n'}B="C:\new # data"${'\n'}C= # unset`)).toEqual({
    A: 'p#$x=1',
    B: String.raw`C:\new # data`,
    C: '',
  });
});

test.each([
  ['PORT=1\nMETRICS_TOKEN secret', '.env line 2: expected NAME=value.'],
  ['METRICS_TOKEN="secret', '.env line 1: the value of METRICS_TOKEN must end with the quote that opens it.'],
  [
    Buffer.from('# café\nDATA_DIR=café', 'latin1'),
    '.env line 2: the text is not UTF-8. Save the file as UTF-8.',
  ],
])('a bad line is named, and not repeated: %#', (content, message) => {
  expect(() => parse(content)).toThrow(expect.objectContaining({ message }));
});

test.each([
  ['DATABSE_URL', 'DATABASE_URL'],
  ['PROT', 'PORT'],
  ['PAYAM_PORT', 'PORT'],
  ['REDIS', 'REDIS_URL'],
  ['POSTGRES_URL', 'DATABASE_URL'],
  ['DB_URI', 'DATABASE_URL'],
  ['PGSSLMOD', 'PGSSLMODE'],
  ['OTEL_EXPORTER_OTLP_ENDPONT', 'OTEL_EXPORTER_OTLP_ENDPOINT'],
])('%s in .env is warned of, with the nearest setting', (name, nearest) => {
  expect(unknownSettings({ [name]: 'secret' }, {})).toEqual([
    expect.stringMatching(`^${name} in .env is not a setting, and is ignored. The nearest is (${nearest}).$`),
  ]);
});

test("settings, other programs' names and a stray line of a key are not warned of", () => {
  const file = parse(
    'port=1\nPOSTGRES_PASSWORD=x\nCOMPOSE_PROFILES=cluster\nOTEL_SERVICE_NAME=x\nAWS_REGION=x\n' +
      'PGSSLMODE=require\nCHROMIUM_PATH=x\nDEV_PORT=1\nc2VjcmV0IGtleQ==',
  );
  expect(unknownSettings(file, { PATH: '/bin', HOME: '/', REDIS_PORT: '1', HOSTNAME: 'x' })).toEqual([]);
});

test('a slip in the environment is warned of too, since Compose puts .env there', () => {
  expect(unknownSettings({}, { PUBLIC_ULR: 'x' })).toEqual([
    expect.stringContaining('nearest is PUBLIC_URL'),
  ]);
});

test('a command warns and goes on, and PGSSLMODE in .env reaches the connection', async () => {
  const folder = scratchFolder();
  const DATABASE_URL = process.env.TEST_DATABASE_URL!.replace(/\?.*/, '');
  writeFileSync(join(folder, '.env'), 'LOG_LEVLE=debug\nPGSSLMODE=verify-full\n');
  const { stderr } = await payam(folder, ['migrate'], { DATABASE_URL }).ended;
  expect(stderr).toMatch(/^payam: warning: LOG_LEVLE .* LOG_LEVEL\.\npayam: .*(SSL|certificate)/);
});
