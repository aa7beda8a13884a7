import { useNavigate, useParams } from '@solidjs/router';
import Folder from 'lucide-solid/icons/folder';
import FolderX from 'lucide-solid/icons/folder-x';
import Gauge from 'lucide-solid/icons/gauge';
import Plus from 'lucide-solid/icons/plus';
import { createEffect, createMemo, Index, Match, on, Show, Switch, type JSX } from 'solid-js';
import { reloadOnReturn } from '../session/reload.ts';
import { t } from '../locales/services/user.ts';
import { useSession } from '../session/index.ts';
import { NotFound } from '../shell/DeadEnds.tsx';
import { Panes } from '../shell/Panes.tsx';
import { EmptyState } from '../ui/feedback/EmptyState.tsx';
import { Name } from '../ui/media/Name.tsx';
import { BackButton, PaneBody, PaneHeader, SectionTitle } from '../ui/layout/Pane.tsx';
import { Pending } from '../ui/loading/Pending.tsx';
import { createQuery } from '../ui/loading/query.ts';
import { Row, walkRows } from '../ui/layout/Row.tsx';
import { SpacePane } from './assistant/SpacePane.tsx';
import { Dashboard } from './dashboard/Dashboard.tsx';
import { createSpace, spacePath } from './dashboard/Spaces.tsx';
import { createOffer, isOffered } from './parts/offer.ts';
import styles from './parts/services.module.css';
import { NoSubscription } from './parts/states.tsx';
import type { Account } from './parts/types.ts';

export default function Services(): JSX.Element {
  const offer = createOffer();
  return (
    <Switch
      fallback={
        <main class={styles.whole}>
          <Pending query={offer} />
        </main>
      }
    >
      <Match when={isOffered(offer)}>
        <Screens assistants={offer.data()?.filter(({ kind }) => kind === 'model') ?? []} />
      </Match>
      <Match when={offer.data()}>
        <NotFound />
      </Match>
    </Switch>
  );
}

function Screens(props: Pick<Account, 'assistants'>): JSX.Element {
  const { payam } = useSession();
  const params = useParams();
  const overview = createQuery(() => payam.services.dashboard());
  reloadOnReturn(overview);
  const space_id = createMemo(() => Number(/^spaces\/(\d+)$/.exec(params.page ?? '')?.[1] ?? 0));
  // Questions asked meanwhile have changed the figures.
  createEffect(on(space_id, (id) => id || overview.reload(), { defer: true }));
  const account = createMemo((): Account | undefined => {
    const data = overview.data();
    return data && { overview: data, assistants: props.assistants, reload: overview.reload };
  });
  const space = (): Account['overview']['spaces'][number] | undefined =>
    overview.data()?.spaces.find(({ id }) => id === space_id());

  const list = (
    <>
      <PaneHeader>
        <BackButton to="/" />
        <h1>{t('assistants')}</h1>
      </PaneHeader>
      <PaneBody>
        <Show when={account()} fallback={<Pending query={overview} />}>
          {(known) => <Places account={known()} space_id={space_id()} />}
        </Show>
      </PaneBody>
    </>
  );

  return (
    <Panes label={t('assistants')} list={list} open={!!params.page}>
      <Show
        when={space() && account()}
        fallback={
          <>
            <PaneHeader>
              <BackButton to="/services" phoneOnly />
              <h2>{t(space_id() ? 'space' : 'dashboard')}</h2>
            </PaneHeader>
            <Switch fallback={<Pending query={overview} />}>
              <Match when={!space_id() && !overview.error() && account()}>
                {(known) => <Dashboard account={known()} />}
              </Match>
              <Match when={space_id() && !overview.loading() && !overview.error()}>
                <EmptyState icon={<FolderX />} title={t('space.gone')} />
              </Match>
            </Switch>
          </>
        }
      >
        {(known) => <SpacePane account={known()} space_id={space_id()} name={space()?.name ?? ''} />}
      </Show>
    </Panes>
  );
}

function Places(props: { account: Account; space_id: number }): JSX.Element {
  const navigate = useNavigate();
  return (
    <>
      <div class={styles.places} onKeyDown={walkRows}>
        <Row
          href="/services/dashboard"
          start={<Gauge />}
          title={t('dashboard')}
          detail={t('dashboard.text')}
          aria-current={props.space_id ? undefined : 'page'}
        />
        <Show when={props.account.overview.subscription}>
          <SectionTitle>{t('spaces')}</SectionTitle>
        </Show>
        <Index each={props.account.overview.spaces}>
          {(space) => (
            <Row
              href={spacePath(space())}
              start={<Folder />}
              title={<Name>{space().name}</Name>}
              aria-current={space().id === props.space_id ? 'page' : undefined}
            />
          )}
        </Index>
        <Show when={props.account.overview.subscription?.active}>
          <Row start={<Plus />} title={t('space.new')} onClick={() => createSpace(props.account, navigate)} />
        </Show>
      </div>
      <Show when={!props.account.overview.subscription}>
        <div class={`${styles.whole} phone-only`}>
          <NoSubscription />
        </div>
      </Show>
    </>
  );
}
