import type { Outputs } from '@payam/client';
import { For, Show, type JSX } from 'solid-js';
import { Attachments } from '../attachments/Attachments.tsx';
import { textDirection } from '../locales/core/direction.ts';
import { formatMoment } from '../locales/measures.ts';
import { t } from '../locales/moderation/queue.ts';
import { useSession } from '../session/index.ts';
import { Button } from '../ui/buttons/Button.tsx';
import { toastError } from '../ui/feedback/toast.tsx';
import { Tag } from '../ui/layout/List.tsx';
import { Avatar } from '../ui/media/Avatar.tsx';
import { Name } from '../ui/media/Name.tsx';
import { confirm } from '../ui/overlays/confirm.tsx';
import { banWarning } from './ban-warning.ts';
import styles from './ReportCard.module.css';

type Report = Outputs['admin']['reports']['list']['items'][number];

interface CardProps {
  report: Report;
  onChanged: () => void;
}

export function ReportCard(props: CardProps): JSX.Element {
  const user = (): Report['user'] => props.report.user;
  const reporter = (): string =>
    props.report.reporter_username ? `@${props.report.reporter_username}` : t('deleted_account');
  return (
    <article class={styles.card} aria-label={nameIn(props.report)}>
      <header>
        <Avatar id={props.report.user_id} name={nameIn(props.report)} size={44} />
        <div>
          <Name>{nameIn(props.report)}</Name>{' '}
          <Show when={user().banned}>
            <Tag tone="danger">{t('banned')}</Tag>
          </Show>
          <Show when={user().deleted}>
            <Tag>{t('deleted_account')}</Tag>
          </Show>
          <Show when={user().username}>
            <p class={styles.muted}>
              <bdi dir="ltr">@{user().username}</bdi>
            </p>
          </Show>
        </div>
      </header>
      <Show when={props.report.message} fallback={<Words text={user().bio} />}>
        {(message) => <Evidence message={message()} title={props.report.chat?.title} />}
      </Show>
      <div>
        <p class={styles.muted}>
          {t('by', { reporter: reporter(), when: formatMoment(props.report.created_at) })}
        </p>
        <Words text={props.report.reason} />
      </div>
      <footer>
        <Show when={props.report.outcome} fallback={<Decisions {...props} />}>
          {(outcome) => <Tag>{t(`outcome.${outcome()}`)}</Tag>}
        </Show>
      </footer>
    </article>
  );
}

/** As plain text, so that no spoiler hides anything and no link is followed by a slip. */
function Evidence(props: { message: NonNullable<Report['message']>; title?: string | null }): JSX.Element {
  const hiddenLinks = (): string[] => props.message.formatted?.entities.flatMap(({ url }) => url ?? []) ?? [];
  return (
    <blockquote class={styles.evidence}>
      <Attachments files={props.message.attachments} />
      <Words text={props.message.formatted?.text ?? props.message.content} />
      <For each={hiddenLinks()}>{(url) => <Words text={url} />}</For>
      <p class={styles.muted}>
        <Show when={props.message.forwarded_from}>
          <Tag>{t('forwarded')}</Tag>{' '}
        </Show>
        {t(props.title ? 'in.group' : 'in.direct', {
          title: props.title ?? '',
          when: formatMoment(props.message.created_at),
        })}
      </p>
    </blockquote>
  );
}

function Words(props: { text: string | null }): JSX.Element {
  return (
    <Show when={props.text}>
      {(text) => (
        <p class={styles.words} dir={textDirection(text())}>
          {text()}
        </p>
      )}
    </Show>
  );
}

function Decisions(props: CardProps): JSX.Element {
  const { payam, me } = useSession();

  async function decide(outcome: NonNullable<Report['outcome']>): Promise<void> {
    const report = props.report;
    if (outcome !== 'dismiss') {
      const title = t(outcome === 'ban' ? 'ban' : 'delete_message');
      const effects = [
        outcome === 'ban' && banWarning(nameIn(report)),
        report.message && t('delete_message.text'),
      ];
      if (!(await confirm({ title, text: effects.filter(Boolean).join(' '), action: title, danger: true })))
        return;
    }
    await payam.api.admin.reports.resolve.mutate({ report_id: report.id, outcome }).catch(toastError);
    props.onChanged();
  }

  return (
    <>
      {/* The second half of a double click would fall on the next report. */}
      <Button variant="ghost" onClick={(event) => event.detail < 2 && void decide('dismiss')}>
        {t('dismiss')}
      </Button>
      <Show when={props.report.message}>
        <Button variant="secondary" onClick={() => void decide('delete')}>
          {t('delete_message')}
        </Button>
      </Show>
      <Show when={!props.report.user.deleted && props.report.user_id !== me().id}>
        <Button variant="danger" onClick={() => void decide('ban')}>
          {t('ban')}
        </Button>
      </Show>
    </>
  );
}

function nameIn({ user }: Report): string {
  return [user.firstname, user.lastname].join(' ').trim() || t('deleted_account');
}
