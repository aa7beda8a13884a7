import CloudOff from 'lucide-solid/icons/cloud-off';
import { Match, Switch, type JSX } from 'solid-js';
import { errorText, t } from '../../locales/index.ts';
import { Button } from '../buttons/Button.tsx';
import { EmptyState } from '../feedback/EmptyState.tsx';
import { Spinner } from '../feedback/Spinner.tsx';
import type { Query } from './query.ts';

/** Why a query has no answer to show: it is loading, or it failed. */
export function Pending(props: { query: Query<unknown> }): JSX.Element {
  return (
    <Switch>
      <Match when={props.query.error()}>
        <EmptyState icon={<CloudOff />} title={errorText(props.query.error())}>
          <Button variant="secondary" onClick={() => props.query.reload()}>
            {t('retry')}
          </Button>
        </EmptyState>
      </Match>
      <Match when={props.query.data() === undefined}>
        <Spinner />
      </Match>
    </Switch>
  );
}
