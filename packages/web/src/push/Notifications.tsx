import BellOff from 'lucide-solid/icons/bell-off';
import BellRing from 'lucide-solid/icons/bell-ring';
import { createSignal, type JSX, Show } from 'solid-js';
import { errorText, isFailure } from '../locales/index.ts';
import { Button } from '../ui/buttons/Button.tsx';
import { listen } from '../ui/events/listen.ts';
import { Notice } from '../ui/feedback/Notice.tsx';
import styles from './Notifications.module.css';
import { t } from '../locales/account/notifications.ts';
import { pushIsOn, pushSupported, turnPushOff, turnPushOn } from './subscription.ts';

export function Notifications(): JSX.Element {
  return (
    <Show
      when={isSecureContext && pushSupported()}
      fallback={<Notice>{t(isSecureContext ? 'push.unsupported' : 'push.insecure')}</Notice>}
    >
      <PushSwitch />
    </Show>
  );
}

function PushSwitch(): JSX.Element {
  const read = (): { on: boolean; refused: boolean } => ({
    on: pushIsOn(),
    refused: Notification.permission === 'denied',
  });
  const [state, setState] = createSignal(read());
  const [busy, setBusy] = createSignal(false);
  const [problem, setProblem] = createSignal('');
  // The permission is changed outside the page.
  listen(window, 'focus', () => setState(read()));

  async function flip(): Promise<void> {
    setBusy(true);
    setProblem('');
    try {
      if (state().on) await turnPushOff();
      else if ((await Notification.requestPermission()) === 'granted') await turnPushOn();
    } catch (error) {
      setProblem(isFailure(error) ? errorText(error) : t('push.unreachable'));
    }
    setState(read());
    setBusy(false);
  }

  return (
    <>
      <div class={styles.state} data-on={state().on || undefined}>
        <span class={styles.icon}>{state().on ? <BellRing /> : <BellOff />}</span>
        <div>
          <p role="status">{t(state().on ? 'push.on' : 'push.off')}</p>
          <p>{t('push.about')}</p>
        </div>
      </div>
      <Show when={state().refused ? t('push.refused') : problem()}>
        {(text) => <Notice>{text()}</Notice>}
      </Show>
      <Button
        variant={state().on ? 'secondary' : 'primary'}
        busy={busy()}
        onClick={() => busy() || void flip()}
      >
        {t(state().on ? 'push.turn_off' : 'push.turn_on')}
      </Button>
    </>
  );
}
