import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { Encrypter, generateIdentity, identityToRecipient } from 'age-encryption';
import { expect, test } from 'vitest';
import { findProgram } from '../../../../test/support/tools.ts';
import { backUp } from '../../src/backup/backup.ts';
import { openEncrypted } from '../../src/backup/decryption.ts';
import { restore } from '../../src/backup/restore.ts';
import { sharedWorld } from '../support/steps.ts';
import { traces, withFiles } from './steps.ts';
import { emptyTarget, scratch } from './target.ts';

const BACKUP_PASSPHRASE = 'اسب درست battery staple';
const CHUNK = 65_536;
const hasAge = findProgram(['age']) && findProgram(['script']);

const world = await sharedWorld({ BACKUP_PASSPHRASE });
const expectFiles = await withFiles(world);

async function backup(name: string, changes = {}) {
  const file = join(scratch(), name);
  await backUp({ ...world.parts.config, ...changes }, file);
  return file;
}
const plainBackup = () => backup('plain.zip', { BACKUP_PASSPHRASE: undefined });

/** With a key that is quick to derive. */
async function encrypted(bytes: Buffer) {
  const encrypter = new Encrypter();
  encrypter.setPassphrase(BACKUP_PASSPHRASE);
  encrypter.setScryptWorkFactor(2);
  return Buffer.from(await encrypter.encrypt(bytes));
}

/** age takes a passphrase only from a terminal, which `script` gives it. */
async function age(args: string) {
  const child = spawn('script', ['-qec', `age ${args}`, '/dev/null']);
  child.stdout.on('data', (text) => {
    if (/(Enter|Confirm) passphrase/.test(String(text))) child.stdin.write(`${BACKUP_PASSPHRASE}\n`);
  });
  expect((await once(child, 'exit'))[0]).toBe(0);
}

test('an encrypted backup shows nothing, and restores with its passphrase alone', async () => {
  const file = await backup('backup.zip.age');
  expect(readFileSync(file, 'latin1')).toMatch(/^age-encryption\.org\/v1\n-> scrypt \S+ 18\n/);
  expect(readFileSync(file).includes('tables/users')).toBe(false);

  const target = await emptyTarget();
  await expect(restore(target.config, file)).rejects.toThrow('is encrypted. Set BACKUP_PASSPHRASE');
  await expect(restore({ ...target.config, BACKUP_PASSPHRASE: 'guess' }, file)).rejects.toThrow(
    'BACKUP_PASSPHRASE does not open',
  );
  expect(await traces(target.config)).toEqual([]);
  await restore({ ...target.config, BACKUP_PASSPHRASE }, file);
  expect(readdirSync(join(file, '..'))).toEqual(['backup.zip.age']);
  await expectFiles(target);
});

test('a name that promises encryption needs a passphrase', async () => {
  await expect(backup('backup.zip.AGE', { BACKUP_PASSPHRASE: undefined })).rejects.toThrow(
    'Set BACKUP_PASSPHRASE',
  );
});

test.skipIf(!hasAge)('the age tool opens a backup, and Payam opens what the tool encrypts', async () => {
  const [ours, plain, theirs] = [
    await backup('ours.age'),
    join(scratch(), 'plain'),
    join(scratch(), 'theirs'),
  ];
  await age(`--decrypt --output '${plain}' '${ours}'`);
  await age(`--passphrase --output '${theirs}' '${plain}'`);
  for (const file of [plain, theirs]) {
    const target = await emptyTarget({ BACKUP_PASSPHRASE });
    await restore(target.config, file);
    await expectFiles(target);
  }
});

test.each([1, CHUNK - 1, CHUNK, CHUNK + 1, 2 * CHUNK])('%i bytes read back whole', async (size) => {
  const [bytes, file] = [randomBytes(size), join(scratch(), 'bytes.age')];
  writeFileSync(file, await encrypted(bytes));
  const plain = (await openEncrypted(file, BACKUP_PASSPHRASE))!;
  expect((await buffer(plain.read(0, plain.size))).equals(bytes)).toBe(true);
  await plain.close();
});

test('an encrypted backup that is cut, lengthened or changed anywhere changes nothing', async () => {
  const file = await plainBackup();
  const whole = await encrypted(readFileSync(file));
  const payload = whole.indexOf('\n', whole.indexOf('\n--- ') + 1) + 1 + 16;
  const { config } = await emptyTarget({ BACKUP_PASSPHRASE });

  const cuts = [10, 30, payload - 20, payload - 1, payload, payload + 5, payload + CHUNK + 16, -1];
  const flips = [3, payload - 25, payload - 1, payload, payload + 3 * CHUNK, whole.length - 1];
  for (const bytes of [
    ...cuts.map((end) => whole.subarray(0, end)),
    ...flips.map((at) => whole.with(at, whole[at]! ^ 1)),
    Buffer.concat([whole, Buffer.of(0)]),
  ]) {
    writeFileSync(file, bytes);
    await expect(restore(config, file)).rejects.toThrow(/is damaged, or is not .*Nothing was changed\.$/);
  }
  expect(await traces(config)).toEqual([]);
});

test('other uses of age are told apart from damage', async () => {
  const [file, { config }] = [join(scratch(), 'other.age'), await emptyTarget({ BACKUP_PASSPHRASE })];
  const toKey = new Encrypter();
  toKey.addRecipient(await identityToRecipient(await generateIdentity()));
  for (const bytes of [await toKey.encrypt('zip'), '-----BEGIN AGE ENCRYPTED FILE-----\nYWdl\n']) {
    writeFileSync(file, bytes);
    await expect(restore(config, file)).rejects.toThrow('age --decrypt');
  }
});
