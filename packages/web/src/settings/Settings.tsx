import { useParams } from '@solidjs/router';
import LogOut from 'lucide-solid/icons/log-out';
import { createMemo, For, type JSX } from 'solid-js';
import { Dynamic } from 'solid-js/web';
import { t } from '../locales/account.ts';
import { Username } from '../people/PersonRow.tsx';
import { ProfileCard } from '../people/ProfileCard.tsx';
import { releaseBrowser } from '../session/account.ts';
import { displayName, UserAvatar, useSession } from '../session/index.ts';
import { Panes } from '../shell/Panes.tsx';
import { confirm } from '../ui/confirm.tsx';
import { BackButton, PaneBody, PaneHeader } from '../ui/Pane.tsx';
import { Row } from '../ui/Row.tsx';
import { toastError } from '../ui/toast.tsx';
import { pages } from './pages.ts';
import styles from './Settings.module.css';

export default function Settings(): JSX.Element {
  const { me } = useSession();
  const params = useParams();
  const chosen = createMemo(() => pages.find(({ path }) => path === params.page));
  const page = createMemo(() => chosen() ?? pages[0]);

  const list = (
    <>
      <PaneHeader>
        <BackButton to="/" />
        <h1>{t('settings')}</h1>
      </PaneHeader>
      <PaneBody>
        <ProfileCard
          avatar={<UserAvatar user={me()} size={96} />}
          name={displayName(me())}
          detail={<Username user={me()} />}
        />
        <div class={styles.pages}>
          <For each={pages}>
            {(each) => (
              <Row
                href={`/settings/${each.path}`}
                start={<each.icon />}
                title={each.title()}
                aria-current={each === page() ? 'page' : undefined}
              />
            )}
          </For>
        </div>
        <hr />
        <Row
          danger
          start={<LogOut class="mirrored" />}
          title={t('sign_out')}
          onClick={() => void signOut().catch(toastError)}
        />
      </PaneBody>
    </>
  );

  return (
    <Panes label={t('settings')} list={list} open={!!chosen()}>
      <PaneHeader>
        <BackButton to="/settings" phoneOnly />
        <h2>{page().title()}</h2>
      </PaneHeader>
      <div class={styles.scroller}>
        <div class={styles.page}>
          <Dynamic component={page().content} />
        </div>
      </div>
    </Panes>
  );
}

async function signOut(): Promise<void> {
  const { payam, live } = useSession();
  const text = t(live.state.outbox.length ? 'sign_out.unsent' : 'sign_out.text');
  if (!(await confirm({ title: t('sign_out'), text, action: t('sign_out'), danger: true }))) return;
  // Only the server can clear an HttpOnly cookie, so without it there is no signing out.
  await payam.logout();
  await releaseBrowser();
}
