import { useNavigate } from '@solidjs/router';
import Compass from 'lucide-solid/icons/compass';
import WifiOff from 'lucide-solid/icons/wifi-off';
import { Show, type JSX } from 'solid-js';
import { errorText, t } from '../locales/index.ts';
import { Button } from '../ui/buttons/Button.tsx';
import { EmptyState } from '../ui/feedback/EmptyState.tsx';
import { Spinner } from '../ui/feedback/Spinner.tsx';
import styles from './Frame.module.css';

export function Splash(props: { offline?: boolean }): JSX.Element {
  return (
    <main class={styles.frame}>
      <Show when={props.offline} fallback={<Spinner />}>
        <EmptyState
          icon={<WifiOff />}
          title={t('connection.offline')}
          text={errorText({ reason: 'network_error' })}
        />
      </Show>
    </main>
  );
}

export function NotFound(): JSX.Element {
  const navigate = useNavigate();
  return (
    <main class={`${styles.frame} tiled`}>
      <EmptyState icon={<Compass />} title={t('not_found')}>
        <Button onClick={() => navigate('/')}>{t('not_found.home')}</Button>
      </EmptyState>
    </main>
  );
}
