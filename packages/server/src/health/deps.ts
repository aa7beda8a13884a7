import { adminProcedureWith } from '../accounts/admins.ts';
import type { ApiDeps } from '../api/context.ts';
import type { Checked } from './checks.ts';

export type HealthDeps = ApiDeps & Checked;

export const adminProcedure = adminProcedureWith<HealthDeps>();
