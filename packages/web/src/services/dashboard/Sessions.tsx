import CircleX from 'lucide-solid/icons/circle-x';
import EllipsisVertical from 'lucide-solid/icons/ellipsis-vertical';
import KeyRound from 'lucide-solid/icons/key-round';
import Plus from 'lucide-solid/icons/plus';
import { Index, Show, type JSX } from 'solid-js';
import { formatList } from '../../locales/format.ts';
import { formatMoment } from '../../locales/measures.ts';
import { t } from '../../locales/services/user.ts';
import { useSession } from '../../session/index.ts';
import { Button } from '../../ui/buttons/Button.tsx';
import { isolate } from '../../locales/core/direction.ts';
import { openForm } from '../../ui/forms/FormDialog.tsx';
import list from '../../ui/layout/List.module.css';
import { Tag } from '../../ui/layout/List.tsx';
import { Menu, type MenuOptions } from '../../ui/overlays/Menu.tsx';
import { Name } from '../../ui/media/Name.tsx';
import { openOverlay } from '../../ui/overlays/overlays.tsx';
import { Row } from '../../ui/layout/Row.tsx';
import { destructive } from '../parts/destructive.ts';
import { Select, valueIn } from '../../ui/forms/Select.tsx';
import styles from '../parts/services.module.css';
import type { Account, ServiceSession } from '../parts/types.ts';
import { Section } from './Section.tsx';
import { TokenDialog } from './TokenDialog.tsx';

export function Sessions(props: { account: Account }): JSX.Element {
  const canIssue = ({ overview, assistants }: Account): boolean =>
    Boolean(overview.subscription?.active && overview.spaces.length && assistants.length);
  const issue = (account: Account): void =>
    openOverlay((close) => <TokenDialog account={account} onClose={close} />);
  return (
    <Section
      title={t('sessions')}
      action={
        <Show when={canIssue(props.account)}>
          <Button variant="secondary" onClick={() => issue(props.account)}>
            {t('token.new')}
          </Button>
        </Show>
      }
    >
      <Show
        when={props.account.overview.sessions.length}
        fallback={<p class={styles.note}>{t('sessions.none')}</p>}
      >
        <ul class={list.list} aria-label={t('sessions')}>
          <Index each={props.account.overview.sessions}>
            {(session) => (
              <li>
                <SessionRow session={session()} account={props.account} />
              </li>
            )}
          </Index>
        </ul>
      </Show>
    </Section>
  );
}

function SessionRow(props: { session: ServiceSession; account: Account }): JSX.Element {
  const name = (): string =>
    formatList(props.session.services.map((each) => (each.model ? isolate(each.name) : t('space.new'))));
  const models = (): string => props.session.services.flatMap(({ model }) => model ?? []).join(', ');
  return (
    <Row
      as="div"
      start={<KeyRound />}
      title={
        <>
          {name()} <Tag>{t(`session.${props.session.audience}`)}</Tag>
        </>
      }
      detail={
        <>
          <Show when={props.session.space}>
            {(space) => (
              <>
                <Name>{space().name}</Name> – <Name>{models()}</Name>
                <br />
              </>
            )}
          </Show>
          {t('until', { when: formatMoment(props.session.expires_at) })}
        </>
      }
      end={
        <Menu label={t('actions', { name: name() })} items={actions(props.session, props.account)}>
          <EllipsisVertical />
        </Menu>
      }
    />
  );
}

function actions(
  { id: session_id, services, space }: ServiceSession,
  { assistants, reload }: Account,
): MenuOptions['items'] {
  const { sessions } = useSession().payam.api.services;
  const others = assistants.filter(({ id }) => !services.some((held) => held.id === id));
  const add = (): void =>
    openForm({
      title: t('session.add'),
      action: t('add'),
      fields: () => <Select name="service_id" label={t('service')} options={others} autofocus />,
      onSubmit: (_, form) =>
        sessions.addService
          .mutate({ session_id, service_id: Number(valueIn(form, 'service_id')) })
          .then(reload),
    });
  return [
    !!space && others.length > 0 && { label: t('session.add'), icon: Plus, onSelect: add },
    destructive(
      CircleX,
      { title: t('session.end'), text: t('session.end.text'), action: t('session.end') },
      () => sessions.end.mutate({ session_id }).finally(reload),
    ),
  ];
}
