import { createSignal, For, Show, type JSX } from 'solid-js';
import { t } from '../../locales/services/admin.ts';
import { typingPause } from '../../people/search.ts';
import { useSession } from '../../session/index.ts';
import { Avatar } from '../../ui/media/Avatar.tsx';
import { Field } from '../../ui/forms/Form.tsx';
import { Name } from '../../ui/media/Name.tsx';
import { createQuery } from '../../ui/loading/query.ts';
import { Explained, refusalText } from '../../ui/forms/refusal.ts';
import { Row } from '../../ui/layout/Row.tsx';
import styles from '../parts/services.module.css';
import type { Value } from './values.ts';

const SHOWN = 5;

/** Finds any account, whatever its privacy settings. `chosenUser` reads the choice. */
export function UserField(): JSX.Element {
  const { payam } = useSession();
  const [typed, setTyped] = createSignal('');
  const found = createQuery(async (signal) => {
    const keyword = typed().trim();
    await typingPause();
    if (!keyword || signal.aborted) return undefined;
    return (await payam.api.admin.users.list.query({ keyword, limit: SHOWN })).items;
  });
  return (
    <div>
      <Field
        name="user"
        autocapitalize="none"
        label={t('user')}
        hint={t('user.hint')}
        onInput={(event) => setTyped(event.currentTarget.value)}
      />
      <Show when={found.data()?.length}>
        <div role="radiogroup" aria-label={t('user.choose')}>
          <For each={found.data()}>
            {(account) => {
              const name = [account.firstname, account.lastname].join(' ').trim();
              return (
                <Row
                  as="label"
                  start={<Avatar id={account.id} name={name} size={36} />}
                  title={<Name>{name}</Name>}
                  detail={<bdi dir="ltr">@{account.username}</bdi>}
                  end={<input type="radio" name="user_id" value={account.id} />}
                />
              );
            }}
          </For>
        </div>
      </Show>
      <p class={styles.note} role="status">
        {found.error() ? refusalText(found.error()) : found.data()?.length === 0 && t('user.none')}
      </p>
    </div>
  );
}

export function chosenUser(value: Value): number {
  if (!value('user_id')) throw new Explained(t('user.choose'));
  return Number(value('user_id'));
}
