import CloudOff from 'lucide-solid/icons/cloud-off';
import { ErrorBoundary, Suspense, type JSX, type ParentProps } from 'solid-js';
import { t } from '../../locales/index.ts';
import { Button } from '../buttons/Button.tsx';
import { EmptyState } from '../feedback/EmptyState.tsx';
import { Spinner } from '../feedback/Spinner.tsx';

/** Holds lazily loaded screens. One that cannot be fetched, or throws, fails alone. */
export function Deferred(props: ParentProps): JSX.Element {
  const failed = (error: unknown): JSX.Element => {
    console.error(error);
    return (
      <EmptyState icon={<CloudOff />} title={t('crashed')} text={t('crashed.text')}>
        <Button onClick={() => location.reload()}>{t('crashed.reload')}</Button>
      </EmptyState>
    );
  };
  return (
    <ErrorBoundary fallback={failed}>
      <Suspense fallback={<Spinner />}>{props.children}</Suspense>
    </ErrorBoundary>
  );
}
