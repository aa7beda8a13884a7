import path from 'node:path';
import { ESLint } from 'eslint';
import ts from 'typescript-eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint({
  cwd: path.join(import.meta.dirname, '..'),
  overrideConfig: ts.configs.disableTypeChecked,
});

test.each([
  ['web/src/a.ts', "{ a } from '@payam/client'", true],
  ['web/src/a.ts', "{ a } from '@trpc/client'", false],
  ['web/src/a.ts', "type { a } from '../../server/src/models.ts'", false],
  ['client/src/a.ts', "type { a } from '@payam/server'", true],
  ['client/src/a.ts', "{ a } from '@payam/server'", false],
  ['client/src/a.ts', "{ a } from '@payam/server/shared/text'", true],
  ['server/src/shared/a.ts', "{ a } from 'node:fs'", false],
  ['server/src/accounts/a.ts', "type { a } from '../files/a.ts'", false],
  ['server/src/push/a.ts', "{ a } from '../export/a.ts'", false],
  ['server/src/http/rest/a.ts', "{ a } from '../../router.ts'", false],
  ['server/src/a.ts', "{ a } from '@payam/client'", false],
  ['server/src/http/a.ts', "{ a } from '../chats/a.ts'", true],
  ['server/src/chats/a.ts', "{ a } from '../http/a.ts'", false],
  ['server/src/chats/a.ts', "{ a } from '../admin/a.ts'", false],
  ['server/src/db/a.ts', "{ a } from '../accounts/a.ts'", false],
  ['server/src/db/migrations/999-a.ts', "{ a } from '../../text.ts'", false],
])('%s imports %s: allowed is %s', async (file, clause, allowed) => {
  const [result] = await eslint.lintText(`import ${clause};\nexport { a };\n`, {
    filePath: `packages/${file}`,
  });

  expect(result!.messages.map(({ ruleId }) => ruleId)).toEqual(
    allowed ? [] : ['@typescript-eslint/no-restricted-imports'],
  );
});
