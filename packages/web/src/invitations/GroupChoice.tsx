import { For, Show, type JSX } from 'solid-js';
import { t } from '../locales/people/invitations.ts';
import { useSession } from '../session/index.ts';
import { Row } from '../ui/layout/Row.tsx';
import { Avatar } from '../ui/media/Avatar.tsx';
import { Name } from '../ui/media/Name.tsx';
import styles from './invitations.module.css';

export interface Group {
  id: number;
  title: string | null;
}

interface GroupChoiceProps {
  label: string;
  chosen: Group[];
  onChange: (group: Group, chosen: boolean) => void;
}

/** The groups and channels that the user runs, and any other that is chosen already. */
export function GroupChoice(props: GroupChoiceProps): JSX.Element {
  const { chats } = useSession();
  const offered = (): Map<number, Group> => {
    const mine = [...chats().values()]
      .map(({ chat }) => chat)
      .filter(({ type, role }) => (type === 'group' || type === 'channel') && role !== 'member');
    return new Map([...mine, ...props.chosen].map((group) => [group.id, group]));
  };
  const ids = (): number[] => [...offered().keys()].sort((a, b) => a - b);
  const titleOf = (id: number): string => offered().get(id)?.title ?? '';

  return (
    <fieldset class={styles.groups}>
      <legend>{props.label}</legend>
      <For each={ids()}>
        {(id) => (
          <Row
            as="label"
            start={<Avatar id={id} name={titleOf(id)} size={36} />}
            title={<Name>{titleOf(id)}</Name>}
            end={
              <input
                type="checkbox"
                checked={props.chosen.some((group) => group.id === id)}
                onChange={(event) => props.onChange({ id, title: titleOf(id) }, event.currentTarget.checked)}
              />
            }
          />
        )}
      </For>
      <Show when={ids().length === 0}>
        <p class={styles.note}>{t('groups.none')}</p>
      </Show>
    </fieldset>
  );
}
