import { maySettleRow } from './settle.ts';
import type { Chat } from '@payam/client';
import Check from 'lucide-solid/icons/check';
import UserCheck from 'lucide-solid/icons/user-round-check';
import X from 'lucide-solid/icons/x';
import type { JSX } from 'solid-js';
import { t } from '../../locales/moderation/groups.ts';
import { PersonRow } from '../../people/PersonRow.tsx';
import { displayName, useSession } from '../../session/index.ts';
import { IconButton } from '../../ui/buttons/IconButton.tsx';
import { EmptyState } from '../../ui/feedback/EmptyState.tsx';
import { toastError } from '../../ui/feedback/toast.tsx';
import { createPaged, List } from '../../ui/layout/List.tsx';
import { Dialog } from '../../ui/overlays/Dialog.tsx';

export function JoinRequests(props: { chat: Chat; onClose: () => void }): JSX.Element {
  const { joinRequests } = useSession().payam.api;
  const requests = createPaged((cursor) => joinRequests.list.query({ group_id: props.chat.id, cursor }));

  async function answer(how: 'approve' | 'decline', user_id: number): Promise<void> {
    await joinRequests[how].mutate({ group_id: props.chat.id, user_id }).catch(toastError);
    requests.reload();
  }

  return (
    <Dialog title={t('requests')} onClose={props.onClose}>
      <List
        label={t('requests')}
        of={requests}
        empty={<EmptyState icon={<UserCheck />} title={t('requests.none')} />}
      >
        {(request) => (
          <PersonRow
            as="div"
            user={request().user}
            detail="username"
            end={
              <>
                <IconButton
                  label={t('decline', { name: displayName(request().user) })}
                  onClick={(event) => {
                    if (maySettleRow(event)) void answer('decline', request().user_id);
                  }}
                >
                  <X />
                </IconButton>
                <IconButton
                  variant="primary"
                  label={t('approve', { name: displayName(request().user) })}
                  onClick={(event) => {
                    if (maySettleRow(event)) void answer('approve', request().user_id);
                  }}
                >
                  <Check />
                </IconButton>
              </>
            }
          />
        )}
      </List>
    </Dialog>
  );
}
