import { expect, test } from 'vitest';
import { formattedOf } from '../../../src/shared/formatting/visible.ts';
import { CASES, show } from './cases.ts';

test.each(CASES)('%j', (content, read) => expect(show(formattedOf({ content }))).toBe(read));
