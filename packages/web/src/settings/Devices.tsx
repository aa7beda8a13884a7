import type { Outputs } from '@payam/client';
import LogOut from 'lucide-solid/icons/log-out';
import Monitor from 'lucide-solid/icons/monitor';
import Smartphone from 'lucide-solid/icons/smartphone';
import SquareTerminal from 'lucide-solid/icons/square-terminal';
import { createMemo, Show, type JSX } from 'solid-js';
import { Dynamic } from 'solid-js/web';
import { t } from '../locales/account/settings.ts';
import { formatMoment } from '../locales/measures.ts';
import { useSession } from '../session/index.ts';
import { Button } from '../ui/buttons/Button.tsx';
import { IconButton } from '../ui/buttons/IconButton.tsx';
import { toastError } from '../ui/feedback/toast.tsx';
import { createPaged, List, Tag } from '../ui/layout/List.tsx';
import { Row } from '../ui/layout/Row.tsx';
import { confirm } from '../ui/overlays/confirm.tsx';
import { describeDevice } from './device.ts';

type Session = Outputs['sessions']['list']['items'][number];

const icons = { desktop: Monitor, mobile: Smartphone, program: SquareTerminal };

export default function Devices(): JSX.Element {
  const { sessions } = useSession().payam.api;
  const devices = createPaged(async (cursor) => {
    const page = await sessions.list.query({ cursor });
    page.items.sort((a, b) => Number(b.current) - Number(a.current));
    return page;
  });

  const end = async (action: string, text: string, run: () => Promise<unknown>): Promise<void> => {
    if (!(await confirm({ title: action, text, action, danger: true }))) return;
    await run().catch(toastError);
    devices.reload();
  };
  const endOne = (session_id: number, name: string): void =>
    void end(t('device.end'), t('device.end.text', { name }), () => sessions.end.mutate({ session_id }));
  const endOthers = (): void =>
    void end(t('devices.end'), t('devices.end.text'), () => sessions.endOthers.mutate());

  return (
    <>
      <p>{t('devices.text')}</p>
      <List label={t('devices')} of={devices} focusable>
        {(session) => <DeviceRow session={session()} onEnd={endOne} />}
      </List>
      <Show when={devices.data()?.items.some(({ current }) => !current)}>
        <Button variant="danger" onClick={endOthers}>
          {t('devices.end')}
        </Button>
      </Show>
    </>
  );
}

function DeviceRow(props: {
  session: Session;
  onEnd: (session_id: number, name: string) => void;
}): JSX.Element {
  const device = createMemo(() => describeDevice(props.session.device));
  const moved = (): boolean => props.session.ip !== props.session.first_ip;
  return (
    <Row
      as="div"
      start={<Dynamic component={icons[device().kind]} />}
      title={
        <>
          {device().name}{' '}
          <Show when={props.session.current}>
            <Tag>{t('device.current')}</Tag>{' '}
          </Show>
          <Show when={moved()}>
            <Tag tone="warning">{t('device.moved')}</Tag>
          </Show>
        </>
      }
      detail={
        <>
          {t(moved() ? 'device.addresses' : 'device.address', {
            ip: props.session.ip,
            first_ip: props.session.first_ip,
          })}
          <br />
          {t('device.active', { when: formatMoment(props.session.last_used_at) })}
        </>
      }
      end={
        <Show when={!props.session.current}>
          <IconButton
            label={t('device.end.label', { name: device().name })}
            onClick={() => props.onEnd(props.session.id, device().name)}
          >
            <LogOut class="mirrored" />
          </IconButton>
        </Show>
      }
    />
  );
}
