import type { User } from '@payam/client';
import { Show, type JSX } from 'solid-js';
import { t } from '../locales/messages/search.ts';
import { displayName } from '../session/index.ts';
import { Select } from '../ui/forms/Select.tsx';
import { TextField } from '../ui/forms/TextField.tsx';
import type { Filters } from './messageSearch.ts';
import styles from './SearchFilters.module.css';

const KINDS = ['photo', 'video', 'file', 'link', 'voice', 'audio'] as const;

interface SearchFiltersProps {
  filters: Filters;
  senders: User[];
  onChange: (filters: Filters) => void;
}

export function SearchFilters(props: SearchFiltersProps): JSX.Element {
  const change = (changes: Filters): void => props.onChange({ ...props.filters, ...changes });
  return (
    // The arrow keys belong to these fields, and not to the rows around them.
    <div
      class={styles.filters}
      onKeyDown={(event) => event.key.startsWith('Arrow') && event.stopPropagation()}
    >
      <Select
        label={t('filter.kind')}
        options={[
          { id: '', name: t('filter.kind.any') },
          ...KINDS.map((id) => ({ id, name: t(`kind.${id}`) })),
        ]}
        chosen={props.filters.kind}
        onChange={({ currentTarget }) => change({ kind: KINDS.find((kind) => kind === currentTarget.value) })}
      />
      <Show when={props.senders.length > 1} fallback={<span />}>
        <Select
          label={t('filter.sender')}
          options={[
            { id: '', name: t('filter.sender.any') },
            ...props.senders.map((user) => ({ id: user.id, name: displayName(user) })),
          ]}
          chosen={props.filters.sender}
          onChange={({ currentTarget }) => change({ sender: Number(currentTarget.value) || undefined })}
        />
      </Show>
      <TextField
        type="date"
        max="9999-12-31"
        label={t('filter.since')}
        onChange={({ currentTarget }) => change({ since: midnight(currentTarget.value, 0) })}
      />
      <TextField
        type="date"
        max="9999-12-31"
        label={t('filter.until')}
        onChange={({ currentTarget }) => change({ before: midnight(currentTarget.value, 1) })}
      />
    </div>
  );
}

/** The start of a day where the reader is, this many days on. */
function midnight(day: string, later: number): Date | undefined {
  const date = new Date(`${day}T00:00`);
  return Number.isNaN(date.setDate(date.getDate() + later)) ? undefined : date;
}
