import { For, Show, type JSX } from 'solid-js';
import { t } from '../locales/account/settings.ts';
import { PersonRow } from '../people/PersonRow.tsx';
import { useSession } from '../session/index.ts';
import { Button } from '../ui/buttons/Button.tsx';
import { toastError } from '../ui/feedback/toast.tsx';
import { Choice } from '../ui/forms/Choice.tsx';
import { createSaved } from '../ui/forms/saved.ts';
import { Toggle } from '../ui/forms/Toggle.tsx';
import { createPaged, List } from '../ui/layout/List.tsx';
import { Pending } from '../ui/loading/Pending.tsx';
import styles from '../shell/pages.module.css';

const subjects = ['phone', 'find_by_phone', 'image', 'bio', 'last_seen', 'group_invites'] as const;
const audiences = ['everyone', 'contacts', 'nobody'] as const;

export function Privacy(): JSX.Element {
  const { payam, me } = useSession();
  const user_id = me().id;
  const privacy = createSaved(
    () => payam.api.privacy.get.query({ user_id }),
    (changes) => payam.api.privacy.update.mutate({ user_id, ...changes }),
  );
  return (
    <Show when={privacy.data()} fallback={<Pending query={privacy} />}>
      {(now) => (
        <>
          <For each={subjects}>
            {(subject) => (
              <div class={styles.section}>
                <Choice
                  label={t(`privacy.${subject}`)}
                  options={audiences}
                  value={now()[subject]}
                  onChange={(audience) => privacy.change({ [subject]: audience })}
                >
                  {(audience) => <>{t(`audience.${audience}`)}</>}
                </Choice>
                <Show when={subject === 'find_by_phone'}>
                  <p class={styles.note}>{t('privacy.note')}</p>
                </Show>
              </div>
            )}
          </For>
          <Toggle
            label={t('receipts')}
            hint={t('receipts.hint')}
            checked={now().read_receipts}
            onChange={(read_receipts) => privacy.change({ read_receipts })}
          />
          <Blocked />
        </>
      )}
    </Show>
  );
}

function Blocked(): JSX.Element {
  const { blocks } = useSession().payam.api;
  const blocked = createPaged((cursor) => blocks.list.query({ cursor }));
  const unblock = (user_id: number): void =>
    void blocks.remove.mutate({ user_id }).then(blocked.reload, toastError);
  return (
    <section class={styles.section}>
      <h3>{t('blocked')}</h3>
      <List label={t('blocked')} of={blocked} empty={<p class={styles.note}>{t('blocked.none')}</p>}>
        {(user) => (
          <PersonRow
            as="div"
            user={user()}
            detail="username"
            end={
              <Button variant="secondary" onClick={() => unblock(user().id)}>
                {t('blocked.lift')}
              </Button>
            }
          />
        )}
      </List>
    </section>
  );
}
