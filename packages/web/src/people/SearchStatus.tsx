import SearchX from 'lucide-solid/icons/search-x';
import { Match, Switch, type JSX } from 'solid-js';
import { errorText } from '../locales/index.ts';
import { t } from '../locales/people/people.ts';
import { EmptyState } from '../ui/feedback/EmptyState.tsx';
import { Notice } from '../ui/feedback/Notice.tsx';
import { Spinner } from '../ui/feedback/Spinner.tsx';
import type { Query } from '../ui/loading/query.ts';

interface SearchStatusProps {
  search: Pick<Query<unknown>, 'loading' | 'error'>;
  count: number;
  hint?: string;
}

/** What stands under a search's `count` results. */
export function SearchStatus(props: SearchStatusProps): JSX.Element {
  return (
    <>
      <Switch>
        <Match when={props.search.error()}>
          <Notice>{errorText(props.search.error())}</Notice>
        </Match>
        <Match when={!props.count && props.search.loading()}>
          <Spinner />
        </Match>
        <Match when={!props.count}>
          <EmptyState icon={<SearchX />} title={t('search.nothing')} text={props.hint ?? t('search.hint')} />
        </Match>
      </Switch>
      <span class="visually-hidden" role="status">
        {props.search.loading() ? '' : t('search.count', { count: props.count })}
      </span>
    </>
  );
}
