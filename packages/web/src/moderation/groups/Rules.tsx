import type { Chat } from '@payam/client';
import { createSignal, For, Show, untrack, type JSX } from 'solid-js';
import { formatSpan } from '../../locales/format.ts';
import { t } from '../../locales/moderation/groups.ts';
import { useSession } from '../../session/index.ts';
import { FormDialog } from '../../ui/forms/FormDialog.tsx';
import { Select } from '../../ui/forms/Select.tsx';
import { Toggle } from '../../ui/forms/Toggle.tsx';
import { Pending } from '../../ui/loading/Pending.tsx';
import { createQuery } from '../../ui/loading/query.ts';

const PERMISSIONS = ['members_post', 'members_send_media', 'members_add', 'members_pin'] as const;
const SLOW_SECONDS = [0, 10, 30, 60, 300, 900, 3600];

type GroupRules = Pick<Chat, (typeof PERMISSIONS)[number] | 'slow_mode' | 'approve_joins'>;

export function Rules(props: { chat: Chat; onClose: () => void }): JSX.Element {
  const { api } = useSession().payam;
  // Read afresh: a chat that this browser stored before groups had rules lacks them.
  const saved = createQuery(() => api.chats.get.query({ chat_id: props.chat.id }));
  // Only these are sent, so that what another admin changed meanwhile stands.
  const [changes, setChanges] = createSignal<Partial<GroupRules>>({});

  async function save(): Promise<void> {
    if (Object.keys(changes()).length > 0)
      await api.groups.update.mutate({ group_id: props.chat.id, ...changes() });
  }

  return (
    <FormDialog title={t('rules')} action={t('save')} onSubmit={save} onClose={props.onClose}>
      <Show when={saved.data()} fallback={<Pending query={saved} />}>
        {(chat) => (
          <Fields
            chat={{ ...chat(), ...changes() }}
            onChange={(change) => setChanges({ ...changes(), ...change })}
          />
        )}
      </Show>
    </FormDialog>
  );
}

function Fields(props: { chat: Chat; onChange: (change: Partial<GroupRules>) => void }): JSX.Element {
  // A program may have set a time that is not on the list.
  const spans = [...new Set([...SLOW_SECONDS, untrack(() => props.chat.slow_mode)])]
    .sort((a, b) => a - b)
    .map((id) => ({ id, name: id ? t('slow_mode.every', { span: formatSpan(id) }) : t('slow_mode.off') }));
  return (
    <>
      <Show when={props.chat.type === 'group'}>
        <p>{t('rules.members')}</p>
        <For each={PERMISSIONS}>
          {(name) => (
            <Toggle
              label={t(name)}
              checked={props.chat[name]}
              onChange={(on) => props.onChange({ [name]: on })}
            />
          )}
        </For>
        <Select
          label={t('slow_mode')}
          options={spans}
          chosen={props.chat.slow_mode}
          onChange={(event) => props.onChange({ slow_mode: Number(event.currentTarget.value) })}
        />
      </Show>
      <Toggle
        label={t('approve_joins')}
        hint={t('approve_joins.hint')}
        checked={props.chat.approve_joins}
        onChange={(approve_joins) => props.onChange({ approve_joins })}
      />
    </>
  );
}
