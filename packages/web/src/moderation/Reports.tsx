import ShieldCheck from 'lucide-solid/icons/shield-check';
import { createSignal, type JSX } from 'solid-js';
import { t } from '../locales/moderation/queue.ts';
import { useSession } from '../session/index.ts';
import { reloadOnReturn } from '../session/reload.ts';
import { EmptyState } from '../ui/feedback/EmptyState.tsx';
import { Choice } from '../ui/forms/Choice.tsx';
import { createPaged, List } from '../ui/layout/List.tsx';
import { ReportCard } from './ReportCard.tsx';

const STATUSES = ['open', 'resolved'] as const;

export default function Reports(): JSX.Element {
  const { payam } = useSession();
  const [status, setStatus] = createSignal<(typeof STATUSES)[number]>('open');
  const reports = createPaged((cursor) => payam.api.admin.reports.list.query({ status: status(), cursor }));
  reloadOnReturn(reports);
  return (
    <>
      <Choice label={t('status')} hideLabel options={STATUSES} value={status()} onChange={setStatus}>
        {(option) => t(`status.${option}`)}
      </Choice>
      <List
        label={t('reports')}
        of={reports}
        empty={<EmptyState icon={<ShieldCheck />} title={t(`none.${status()}`)} />}
      >
        {(report) => <ReportCard report={report()} onChanged={reports.reload} />}
      </List>
    </>
  );
}
