import { ShareButton } from '../people/ShareButton.tsx';
import LogOut from 'lucide-solid/icons/log-out';
import ShieldCheck from 'lucide-solid/icons/shield-check';
import { createMemo, Show, type JSX } from 'solid-js';
import { t } from '../locales/account/account.ts';
import { Username } from '../people/PersonRow.tsx';
import { releaseBrowser } from '../session/account.ts';
import { displayName, UserAvatar, useSession } from '../session/index.ts';
import { Sections } from '../shell/Sections.tsx';
import { confirm } from '../ui/overlays/confirm.tsx';
import { Name } from '../ui/media/Name.tsx';
import { Row } from '../ui/layout/Row.tsx';
import { toastError } from '../ui/feedback/toast.tsx';
import styles from '../shell/pages.module.css';
import { invitationsPage, pages } from './pages.ts';

export default function Settings(): JSX.Element {
  const { me, info } = useSession();
  const [first, ...others] = pages;
  const mayInvite = createMemo(() => me().role === 'admin' || info()?.members_invite);
  return (
    <Sections
      title={t('settings')}
      path="/settings"
      back="/"
      pages={mayInvite() ? [first, invitationsPage, ...others] : pages}
      above={
        <div class={`${styles.me} tiled`}>
          <Row
            as="div"
            start={<UserAvatar user={me()} size={56} />}
            title={<Name>{displayName(me())}</Name>}
            detail={<Username user={me()} />}
            end={<ShareButton username={me().username} />}
          />
        </div>
      }
      below={
        <>
          <hr />
          <Show when={me().role === 'admin'}>
            <Row href="/admin" start={<ShieldCheck />} title={t('admin')} />
          </Show>
          <Row
            danger
            start={<LogOut class="mirrored" />}
            title={t('sign_out')}
            onClick={() => void signOut().catch(toastError)}
          />
        </>
      }
    />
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
