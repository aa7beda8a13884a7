import type { Chat } from '@payam/client';
import ScrollText from 'lucide-solid/icons/scroll-text';
import type { JSX } from 'solid-js';
import { formatMoment } from '../../locales/measures.ts';
import { t } from '../../locales/moderation/groups.ts';
import { displayName, UserAvatar, useSession } from '../../session/index.ts';
import { EmptyState } from '../../ui/feedback/EmptyState.tsx';
import { createPaged, List } from '../../ui/layout/List.tsx';
import { Row } from '../../ui/layout/Row.tsx';
import { Dialog } from '../../ui/overlays/Dialog.tsx';

export function GroupLog(props: { chat: Chat; onClose: () => void }): JSX.Element {
  const { api } = useSession().payam;
  const log = createPaged((cursor) => api.groupLog.list.query({ group_id: props.chat.id, cursor }));
  return (
    <Dialog title={t('log')} onClose={props.onClose}>
      <List
        label={t('log')}
        of={log}
        focusable
        empty={<EmptyState icon={<ScrollText />} title={t('log.none')} />}
      >
        {(entry) => (
          <Row
            as="div"
            start={<UserAvatar user={entry().admin} size={44} />}
            title={t(`did.${entry().action}`, { name: displayName(entry().user ?? entry().admin) })}
            detail={t('log.by', {
              admin: displayName(entry().admin),
              when: formatMoment(entry().created_at),
            })}
          />
        )}
      </List>
    </Dialog>
  );
}
