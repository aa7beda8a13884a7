import { useNavigate } from '@solidjs/router';
import ShieldX from 'lucide-solid/icons/shield-x';
import { Match, Switch, type JSX } from 'solid-js';
import { t } from '../locales/admin/admin.ts';
import { isFailure } from '../locales/index.ts';
import { useSession } from '../session/index.ts';
import { Sections } from '../shell/Sections.tsx';
import { Button } from '../ui/buttons/Button.tsx';
import { EmptyState } from '../ui/feedback/EmptyState.tsx';
import { Pending } from '../ui/loading/Pending.tsx';
import { createQuery } from '../ui/loading/query.ts';
import styles from './Admin.module.css';
import { pages } from './pages.ts';
import { SessionWarning } from './SessionWarning.tsx';

export default function Admin(): JSX.Element {
  const { payam } = useSession();
  const navigate = useNavigate();
  // The server is asked, since the role that this browser remembers may be older than a grant.
  const access = createQuery(() => payam.api.admin.settings.query());
  const refused = (reason: string): boolean => {
    const error = access.error();
    return isFailure(error) && error.reason === reason;
  };
  return (
    <Switch
      fallback={
        <main class={styles.whole}>
          <Pending query={access} />
        </main>
      }
    >
      <Match when={access.data()}>
        <SessionWarning />
        <Sections title={t('admin')} path="/admin" back="/settings" pages={pages} />
      </Match>
      <Match when={refused('totp_required')}>
        <main class={`${styles.whole} tiled`}>
          <EmptyState icon={<ShieldX />} title={t('totp')} text={t('totp.required')}>
            <Button onClick={() => navigate('/settings/two-step')}>{t('totp.required.go')}</Button>
          </EmptyState>
        </main>
      </Match>
      <Match when={refused('server_admin_required')}>
        <main class={`${styles.whole} tiled`}>
          <EmptyState icon={<ShieldX />} title={t('refused')} text={t('refused.text')}>
            <Button onClick={() => navigate('/')}>{t('not_found.home')}</Button>
          </EmptyState>
        </main>
      </Match>
    </Switch>
  );
}
