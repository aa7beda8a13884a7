import { Button } from '../ui/buttons/Button.tsx';
import EllipsisVertical from 'lucide-solid/icons/ellipsis-vertical';
import SearchX from 'lucide-solid/icons/search-x';
import { createEffect, createSignal, onCleanup, Show, type JSX } from 'solid-js';
import { t } from '../locales/admin/admin.ts';
import { formatDay } from '../locales/format.ts';
import { useSession } from '../session/index.ts';
import { reloadOnReturn } from '../session/reload.ts';
import { EmptyState } from '../ui/feedback/EmptyState.tsx';
import { SearchBox } from '../ui/forms/SearchBox.tsx';
import { createPaged, List, Tag } from '../ui/layout/List.tsx';
import { Row } from '../ui/layout/Row.tsx';
import { Avatar } from '../ui/media/Avatar.tsx';
import { Name } from '../ui/media/Name.tsx';
import { Menu } from '../ui/overlays/Menu.tsx';
import { accountActions, createAccount, type Account } from './actions.tsx';

const TYPING_PAUSE_MS = 200;

export default function Users(): JSX.Element {
  const { payam } = useSession();
  const [typed, setTyped] = createSignal('');
  const [keyword, setKeyword] = createSignal('');
  createEffect(() => {
    const timer = setTimeout(setKeyword, TYPING_PAUSE_MS, typed());
    onCleanup(() => clearTimeout(timer));
  });
  const accounts = createPaged((cursor) => payam.api.admin.users.list.query({ keyword: keyword(), cursor }));
  reloadOnReturn(accounts);

  return (
    <>
      <Button onClick={() => createAccount(accounts.reload)}>{t('users.new')}</Button>
      <SearchBox label={t('users.search')} value={typed()} onChange={setTyped} />
      <List
        label={t('users')}
        of={accounts}
        empty={<EmptyState icon={<SearchX />} title={t('users.none')} />}
      >
        {(account) => <AccountRow account={account()} onChanged={accounts.reload} />}
      </List>
    </>
  );
}

function AccountRow(props: { account: Account; onChanged: () => void }): JSX.Element {
  const name = (): string => [props.account.firstname, props.account.lastname].join(' ').trim();
  const username = (): string => `@${props.account.username ?? ''}`;
  return (
    <Row
      as="div"
      start={<Avatar id={props.account.id} name={name()} size={44} />}
      title={
        <>
          <Name>{name()}</Name>{' '}
          <Show when={props.account.role === 'admin'}>
            <Tag>{t('users.admin')}</Tag>{' '}
          </Show>
          <Show when={props.account.banned}>
            <Tag tone="danger">{t('users.banned')}</Tag>
          </Show>
        </>
      }
      detail={
        <>
          <bdi dir="ltr">{username()}</bdi>
          <br />
          {t('users.detail', {
            day: formatDay(props.account.created_at),
            count: props.account.session_count,
          })}
        </>
      }
      end={
        <Menu
          label={t('users.actions', { username: username() })}
          items={accountActions(props.account, props.onChanged)}
        >
          <EllipsisVertical />
        </Menu>
      }
    />
  );
}
