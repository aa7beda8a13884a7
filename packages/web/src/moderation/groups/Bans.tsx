import { maySettleRow } from './settle.ts';
import type { Chat } from '@payam/client';
import Ban from 'lucide-solid/icons/ban';
import type { JSX } from 'solid-js';
import { t } from '../../locales/moderation/groups.ts';
import { PersonRow } from '../../people/PersonRow.tsx';
import { useSession } from '../../session/index.ts';
import { Button } from '../../ui/buttons/Button.tsx';
import { EmptyState } from '../../ui/feedback/EmptyState.tsx';
import { toastError } from '../../ui/feedback/toast.tsx';
import { createPaged, List } from '../../ui/layout/List.tsx';
import { Dialog } from '../../ui/overlays/Dialog.tsx';

export function Bans(props: { chat: Chat; onClose: () => void }): JSX.Element {
  const { api } = useSession().payam;
  const bans = createPaged((cursor) => api.bans.list.query({ group_id: props.chat.id, cursor }));

  function lift(user_id: number): void {
    api.bans.remove.mutate({ group_id: props.chat.id, user_id }).then(bans.reload, toastError);
  }

  return (
    <Dialog title={t('bans')} onClose={props.onClose}>
      <List label={t('bans')} of={bans} empty={<EmptyState icon={<Ban />} title={t('bans.none')} />}>
        {(ban) => (
          <PersonRow
            as="div"
            user={ban().user}
            detail="username"
            end={
              <Button
                variant="ghost"
                onClick={(event) => {
                  if (maySettleRow(event)) lift(ban().user_id);
                }}
              >
                {t('unban')}
              </Button>
            }
          />
        )}
      </List>
    </Dialog>
  );
}
