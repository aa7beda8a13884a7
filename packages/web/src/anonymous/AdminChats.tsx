import VenetianMask from 'lucide-solid/icons/venetian-mask';
import type { JSX } from 'solid-js';
import { reloadOnReturn } from '../admin/query.ts';
import { formatMoment } from '../locales/measures.ts';
import { useSession } from '../session/index.ts';
import { EmptyState } from '../ui/EmptyState.tsx';
import { Form, Submit } from '../ui/Form.tsx';
import { createPaged, List, Tag } from '../ui/List.tsx';
import { Row } from '../ui/Row.tsx';
import { toast } from '../ui/toast.tsx';
import { t } from './admin-strings.ts';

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
