import type { z } from 'zod';
import { refuse } from '../../api/errors.ts';
import type { Tx } from '../../events/transact.ts';
import { GROUP_RULES, GroupRules } from '../../shared/group-rules.ts';
import { requireAdmin, type Access } from '../access.ts';
import { revise } from '../changes.ts';
import { recordGroupAction } from './log.ts';

const RulesInput = GroupRules.extend({ slow_mode: GroupRules.shape.slow_mode.nullable() }).partial();
export const rulesInput = RulesInput.shape;

/** Applies whichever rules the input names to a locked group. */
export async function changeRules(tx: Tx, group: Access, input: z.infer<typeof RulesInput>): Promise<void> {
  const named = GROUP_RULES.filter((rule) => input[rule] !== undefined);
  if (named.length > 0) requireAdmin(group);
  const wanted = { ...input, slow_mode: input.slow_mode ?? 0 };
  const changed = named.filter((rule) => wanted[rule] !== group[rule]);
  if (changed.length === 0) return;

  const field = changed.find((rule) => rule !== 'approve_joins');
  if (field && group.type === 'channel') {
    refuse('invalid_input', `${field} is for groups: a channel's subscribers only read.`, { field });
  }
  // Or those who posted under a long wait would stay bound by it.
  if (changed.includes('slow_mode'))
    await tx.db.deleteFrom('slow_turns').where('chat_id', '=', group.id).execute();
  await recordGroupAction(tx.db, group, 'change_rules');
  await revise(tx, group.id, Object.fromEntries(changed.map((rule) => [rule, wanted[rule]])));
}
