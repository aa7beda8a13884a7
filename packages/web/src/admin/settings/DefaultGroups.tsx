import { Show, type JSX } from 'solid-js';
import { GroupChoice } from '../../invitations/GroupChoice.tsx';
import { t } from '../../locales/admin/settings.ts';
import { useSession } from '../../session/index.ts';
import { createSaved } from '../../ui/forms/saved.ts';
import { Pending } from '../../ui/loading/Pending.tsx';

export function DefaultGroups(): JSX.Element {
  const { list, add, remove } = useSession().payam.api.defaultGroups;
  const named = createSaved(
    () => list.query(),
    async ({ items: wanted = [] }) => {
      const { items: stored } = await list.query();
      const lacking = (groups: typeof stored, others: typeof stored): number[] =>
        groups.map(({ id }) => id).filter((id) => !others.some((other) => other.id === id));
      for (const group_id of lacking(stored, wanted)) await remove.mutate({ group_id });
      for (const group_id of lacking(wanted, stored)) await add.mutate({ group_id });
      return list.query();
    },
  );
  return (
    <Show when={named.data()?.items} fallback={<Pending query={named} />}>
      {(groups) => (
        <GroupChoice
          label={t('default_groups')}
          chosen={groups()}
          onChange={(group, chosen) =>
            named.change({
              items: chosen ? [...groups(), group] : groups().filter(({ id }) => id !== group.id),
            })
          }
        />
      )}
    </Show>
  );
}
