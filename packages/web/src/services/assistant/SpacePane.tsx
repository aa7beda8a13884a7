import { useSearchParams } from '@solidjs/router';
import FolderLock from 'lucide-solid/icons/folder-lock';
import Sparkles from 'lucide-solid/icons/sparkles';
import { createMemo, Show, type JSX } from 'solid-js';
import { t } from '../../locales/services/user.ts';
import { EmptyState } from '../../ui/feedback/EmptyState.tsx';
import { Name } from '../../ui/media/Name.tsx';
import { BackButton, PaneHeader } from '../../ui/layout/Pane.tsx';
import { Select } from '../../ui/forms/Select.tsx';
import type { Account } from '../parts/types.ts';
import styles from './assistant.module.css';
import { Conversation } from './Conversation.tsx';

export function SpacePane(props: { account: Account; space_id: number; name: string }): JSX.Element {
  const [search, setSearch] = useSearchParams();
  const assistant = createMemo(
    () =>
      props.account.assistants.find(({ id }) => String(id) === search.assistant) ??
      props.account.assistants[0],
  );
  const suspended = (): boolean => props.account.overview.subscription?.suspended === true;
  /** Changes only with the pair, so that fresher lists do not cut an answer short. */
  const pair = createMemo(() => assistant() && `${props.space_id}:${assistant()?.id}`);
  return (
    <>
      <PaneHeader>
        <BackButton to="/services" phoneOnly />
        <h2 class={styles.title}>
          <Name class="truncated">{props.name}</Name>
        </h2>
        <Show when={assistant() && !suspended()}>
          <div class={styles.choice}>
            <Select
              label={t('assistant')}
              hideLabel
              options={props.account.assistants}
              chosen={assistant()?.id}
              onChange={(event) => setSearch({ assistant: event.currentTarget.value }, { replace: true })}
            />
          </div>
        </Show>
      </PaneHeader>
      <Show
        when={!suspended()}
        fallback={<EmptyState icon={<FolderLock />} title={t('space.closed')} text={t('suspended.text')} />}
      >
        <Show when={pair()} keyed fallback={<EmptyState icon={<Sparkles />} title={t('assistant.none')} />}>
          <Show when={assistant()}>
            {(chosen) => (
              <Conversation
                space_id={props.space_id}
                assistant={chosen()}
                subscription={props.account.overview.subscription}
              />
            )}
          </Show>
        </Show>
      </Show>
    </>
  );
}
