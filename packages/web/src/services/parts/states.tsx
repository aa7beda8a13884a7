import Ticket from 'lucide-solid/icons/ticket';
import { Show, type JSX } from 'solid-js';
import { formatMoment } from '../../locales/measures.ts';
import { t } from '../../locales/services/user.ts';
import { EmptyState } from '../../ui/feedback/EmptyState.tsx';
import { Notice } from '../../ui/feedback/Notice.tsx';
import type { Subscription } from './types.ts';

export function NoSubscription(): JSX.Element {
  return <EmptyState icon={<Ticket />} title={t('none')} text={t('none.text')} />;
}

/** Says why a subscription cannot be used, if it cannot. */
export function Inactive(props: { subscription: Subscription | null }): JSX.Element {
  return (
    <Show when={!props.subscription?.active && props.subscription}>
      {(held) => (
        <Notice danger={held().suspended}>
          {t(held().suspended ? 'suspended.text' : 'expired.text', { when: formatMoment(held().ends_at) })}
        </Notice>
      )}
    </Show>
  );
}
