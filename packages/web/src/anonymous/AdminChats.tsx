import VenetianMask from 'lucide-solid/icons/venetian-mask';
import type { JSX } from 'solid-js';
import { t } from '../locales/anonymous/admin.ts';
import { formatMoment } from '../locales/measures.ts';
import { useSession } from '../session/index.ts';
import { reloadOnReturn } from '../session/reload.ts';
import { EmptyState } from '../ui/feedback/EmptyState.tsx';
import { toast } from '../ui/feedback/toast.tsx';
import { Form, Submit } from '../ui/forms/Form.tsx';
import { createPaged, List, Tag } from '../ui/layout/List.tsx';
import { Row } from '../ui/layout/Row.tsx';

const TONES = { draft: 'warning', ready: undefined, closed: 'danger' } as const;

export default function AdminChats(): JSX.Element {
  const { admin } = useSession().payam.api.anonymous;
  const chats = createPaged((cursor) => admin.list.query({ cursor }));
  reloadOnReturn(chats);

  async function sweep(): Promise<void> {
    toast(t('sweep.done', await admin.sweep.mutate()));
    chats.reload();
  }

  return (
    <>
      <Form onSubmit={sweep}>
        <p>{t('sweep.text')}</p>
        <Submit>{t('sweep')}</Submit>
      </Form>
      <List
        label={t('anonymous.chats')}
        of={chats}
        focusable
        empty={
          <EmptyState icon={<VenetianMask />} title={t('anonymous.none')} text={t('anonymous.none.text')} />
        }
      >
        {(chat) => (
          <Row
            as="div"
            start={<VenetianMask />}
            title={<bdi dir="ltr">{chat().token}</bdi>}
            detail={formatMoment(chat().created_at)}
            end={<Tag tone={TONES[chat().status]}>{t(`anonymous.${chat().status}`)}</Tag>}
          />
        )}
      </List>
    </>
  );
}
