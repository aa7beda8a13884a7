import type { Message, User } from '@payam/client';
import type { JSX } from 'solid-js';
import { contactActions } from '../contacts/actions.tsx';
import { t } from '../locales/people/people.ts';
import { report } from '../moderation/report.tsx';
import { blockAction } from '../people/blocking.ts';
import { shortName } from '../session/index.ts';
import { Button } from '../ui/buttons/Button.tsx';
import styles from './StrangerBar.module.css';

/** Report sends their latest message, since a profile alone gives the admins nothing to judge. */
export default function StrangerBar(props: { user: User; latest: Message | undefined }): JSX.Element {
  const text = (): string => t('stranger', { name: shortName(props.user) });
  const evidence = (): Message | User => (props.latest && !props.latest.system ? props.latest : props.user);
  return (
    <section class={styles.bar} aria-label={text()}>
      <p class="truncated">{text()}</p>
      <div>
        <Button variant="ghost" onClick={() => contactActions(props.user)[0]?.onSelect()}>
          {t('add')}
        </Button>
        <Button variant="ghost" class={styles.danger} onClick={() => blockAction(props.user).onSelect()}>
          {t('person.block')}
        </Button>
        <Button variant="ghost" class={styles.danger} onClick={() => report(evidence())}>
          {t('report')}
        </Button>
      </div>
    </section>
  );
}
