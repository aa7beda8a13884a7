import { useParams } from '@solidjs/router';
import Globe from 'lucide-solid/icons/globe';
import SearchX from 'lucide-solid/icons/search-x';
import { createSignal, Show, type JSX } from 'solid-js';
import { audienceOf } from '../chats/audience.ts';
import { t } from '../locales/people/directory.ts';
import { typingPause } from '../people/search.ts';
import { useSession } from '../session/index.ts';
import { Panes } from '../shell/Panes.tsx';
import { EmptyState } from '../ui/feedback/EmptyState.tsx';
import { SearchBox } from '../ui/forms/SearchBox.tsx';
import { createPaged, List, Tag } from '../ui/layout/List.tsx';
import { BackButton, PaneBody, PaneHeader } from '../ui/layout/Pane.tsx';
import { Row, walkRows } from '../ui/layout/Row.tsx';
import { Avatar } from '../ui/media/Avatar.tsx';
import { Name } from '../ui/media/Name.tsx';
import styles from './Directory.module.css';
import { Profile } from './Profile.tsx';

/** The public groups and channels, and beside them whoever `/@username` names. */
export default function Directory(): JSX.Element {
  const params = useParams();
  const { directory } = useSession().payam.api;
  const username = (): string | undefined => params.handle?.replace(/^(@|%40)/, '');
  const [typed, setTyped] = createSignal('');
  const groups = createPaged(async (cursor) => {
    const q = typed();
    if (q && !cursor) await typingPause();
    return q === typed() ? directory.list.query({ q, cursor }) : { items: [], next_cursor: null };
  });

  const list = (
    <div class={styles.directory} onKeyDown={walkRows}>
      <PaneHeader>
        <BackButton to="/" />
        <h1>{t('directory')}</h1>
      </PaneHeader>
      <div class={styles.search}>
        <SearchBox label={t('directory.search')} value={typed()} onChange={setTyped} />
      </div>
      <PaneBody>
        <List label={t('directory')} of={groups} empty={<Nothing searched={typed() !== ''} />}>
          {(group) => (
            <Row
              href={`/@${group().username}`}
              start={<Avatar id={group().id} name={group().title ?? ''} image={group().image} size={44} />}
              title={<Name class="truncated">{group().title ?? ''}</Name>}
              detail={audienceOf(group())}
              end={group().joined && <Tag>{t('directory.joined')}</Tag>}
            />
          )}
        </List>
      </PaneBody>
    </div>
  );
  return (
    <Panes label={t('directory')} list={list} open={!!username()}>
      <Show when={username()} keyed>
        {(name) => <Profile username={name} onUnlisted={groups.reload} />}
      </Show>
    </Panes>
  );
}

function Nothing(props: { searched: boolean }): JSX.Element {
  return (
    <Show when={!props.searched} fallback={<EmptyState icon={<SearchX />} title={t('directory.nothing')} />}>
      <EmptyState icon={<Globe />} title={t('directory.none')} text={t('directory.none.text')} />
    </Show>
  );
}
