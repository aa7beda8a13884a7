import type { Message, User } from '@payam/client';
import type { JSX } from 'solid-js';
import { t } from '../locales/moderation/report.ts';
import { displayName, useSession } from '../session/index.ts';
import { toast } from '../ui/feedback/toast.tsx';
import { Field } from '../ui/forms/Form.tsx';
import { FormDialog } from '../ui/forms/FormDialog.tsx';

interface ReportDialogProps {
  subject: User | Message;
  onSent?: () => void;
  onClose: () => void;
}

export default function ReportDialog(props: ReportDialogProps): JSX.Element {
  const { reports } = useSession().payam.api;
  const title = (): string =>
    isMessage(props.subject) ? t('report.message') : t('report.person', { name: displayName(props.subject) });

  async function send(value: (name: string) => string): Promise<void> {
    const subject = props.subject;
    const target = isMessage(subject)
      ? { chat_id: subject.chat_id, message_id: subject.id }
      : { user_id: subject.id };
    await reports.create.mutate({ ...target, reason: value('reason') });
    toast(t('report.sent'));
    props.onSent?.();
  }

  return (
    <FormDialog title={title()} action={t('report.send')} danger onSubmit={send} onClose={props.onClose}>
      <p>{t(isMessage(props.subject) ? 'report.message.text' : 'report.person.text')}</p>
      <Field name="reason" label={t('report.reason')} />
    </FormDialog>
  );
}

function isMessage(subject: User | Message): subject is Message {
  return 'chat_id' in subject;
}
