import type { Chat } from '@payam/client';
import Timer from 'lucide-solid/icons/timer';
import { Show, type JSX } from 'solid-js';
import { formatSpan } from '../locales/format.ts';
import { t } from '../locales/people/people.ts';
import { useSession } from '../session/index.ts';
import { openForm } from '../ui/forms/FormDialog.tsx';
import { Select, valueIn } from '../ui/forms/Select.tsx';
import { Row } from '../ui/layout/Row.tsx';

const DAY = 86_400;
const OFF = 0;
const OFFERED = [OFF, 60, 3600, DAY, 7 * DAY, 30 * DAY];

/** A button for those who may change it. The others see it only while it is on. */
export function AutoDelete(props: { chat: Chat }): JSX.Element {
  const mayChange = (): boolean => {
    const { type, role, read_only } = props.chat;
    return !read_only && (type === 'direct' || type === 'saved' || role !== 'member');
  };
  return (
    <Show when={mayChange() || props.chat.auto_delete}>
      <Row
        as={mayChange() ? undefined : 'div'}
        start={<Timer />}
        title={t('auto_delete')}
        detail={nameOf(props.chat.auto_delete ?? OFF)}
        onClick={() => mayChange() && choose(props.chat)}
      />
    </Show>
  );
}

function choose(chat: Chat): void {
  const { payam, live, info } = useSession();
  const current = chat.auto_delete ?? OFF;
  // A program may have set a time that is not offered here.
  const times = [...new Set([...OFFERED, current])].sort((a, b) => a - b);
  openForm({
    title: t('auto_delete'),
    action: t('save'),
    fields: () => (
      <>
        <p>{t('auto_delete.text')}</p>
        <Select
          name="seconds"
          label={t('auto_delete.after')}
          options={times.map((id) => ({ id, name: nameOf(id) }))}
          chosen={current}
        />
        <Show when={info()?.retention}>
          {(seconds) => <p>{t('auto_delete.retention', { time: formatSpan(seconds()) })}</p>}
        </Show>
      </>
    ),
    async onSubmit(_value, form) {
      const auto_delete = Number(valueIn(form, 'seconds')) || null;
      live.adopt(await payam.api.chats.update.mutate({ chat_id: chat.id, auto_delete }));
    },
  });
}

function nameOf(seconds: number): string {
  return seconds === OFF ? t('auto_delete.off') : formatSpan(seconds);
}
