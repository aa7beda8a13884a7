import ScrollText from 'lucide-solid/icons/scroll-text';
import SquareTerminal from 'lucide-solid/icons/square-terminal';
import UserRoundCog from 'lucide-solid/icons/user-round-cog';
import { Show, type JSX } from 'solid-js';
import { actionName, t } from '../locales/admin/admin.ts';
import { formatMoment } from '../locales/measures.ts';
import { useSession } from '../session/index.ts';
import { reloadOnReturn } from '../session/reload.ts';
import { EmptyState } from '../ui/feedback/EmptyState.tsx';
import { createPaged, List } from '../ui/layout/List.tsx';
import { Row } from '../ui/layout/Row.tsx';
import { Name } from '../ui/media/Name.tsx';

export default function Log(): JSX.Element {
  const { payam } = useSession();
  const log = createPaged((cursor) => payam.api.admin.actions.query({ cursor }));
  reloadOnReturn(log);
  return (
    <List
      label={t('log')}
      of={log}
      focusable
      empty={<EmptyState icon={<ScrollText />} title={t('log.none')} />}
    >
      {(entry) => (
        <Row
          as="div"
          start={entry().admin_id ? <UserRoundCog /> : <SquareTerminal />}
          title={
            <>
              <Name>{actionName(entry().action)}</Name>
              <Show when={entry().user_id}>
                : <Name>{who(entry().username)}</Name>
              </Show>
              <Show when={entry().detail}>
                {(detail) => (
                  <>
                    {' '}
                    (<Name>{detail()}</Name>)
                  </>
                )}
              </Show>
            </>
          }
          detail={t(byWhom(entry()), {
            admin: who(entry().admin_username),
            when: formatMoment(entry().created_at),
          })}
        />
      )}
    </List>
  );
}

function byWhom(entry: {
  admin_id: number | null;
  action: string;
}): 'log.by' | 'log.by_provider' | 'log.by_command' {
  if (entry.admin_id) return 'log.by';
  return entry.action.startsWith('oidc_') ? 'log.by_provider' : 'log.by_command';
}

function who(username: string | null): string {
  return username ? `@${username}` : t('deleted_account');
}
