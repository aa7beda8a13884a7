import Pause from 'lucide-solid/icons/pause';
import Play from 'lucide-solid/icons/play';
import Ticket from 'lucide-solid/icons/ticket';
import { createSignal, Show, type JSX } from 'solid-js';
import { formatNumber } from '../../locales/format.ts';
import { formatMoment } from '../../locales/measures.ts';
import { t } from '../../locales/services/admin.ts';
import { displayName, useSession } from '../../session/index.ts';
import { Field } from '../../ui/forms/Form.tsx';
import { Notice } from '../../ui/feedback/Notice.tsx';
import { Explained } from '../../ui/forms/refusal.ts';
import { toastError } from '../../ui/feedback/toast.tsx';
import { Select } from '../../ui/forms/Select.tsx';
import styles from '../parts/services.module.css';
import { SubscriptionStatus } from '../parts/SubscriptionStatus.tsx';
import type { Subscription } from '../parts/types.ts';
import { Manage } from './Manage.tsx';
import { chosenUser, UserField } from './UserField.tsx';
import { parseWhole, whole } from './values.ts';

const DAY_MS = 86_400_000;
const USUAL_DAYS = 30;
const MAX_DAYS = 36_500;

export default function Subscriptions(): JSX.Element {
  const { subscriptions, plans } = useSession().payam.api.services.admin;
  const [offered, setOffered] = createSignal<Subscription['plan'][]>([]);
  return (
    <Manage
      area="subscriptions"
      icon={Ticket}
      load={(cursor) =>
        plans.list
          .query()
          .then(({ items }) => setOffered(items))
          .then(() => subscriptions.list.query({ cursor }))
      }
      name={({ user }) => displayName(user)}
      tags={(subscription) => <SubscriptionStatus of={subscription} />}
      detail={({ user, plan, requests_used, ends_at }) => (
        <>
          <Show when={user.username}>
            <bdi dir="ltr">@{user.username}</bdi>
            <br />
          </Show>
          {t('subscriptions.used', { plan: plan.name, used: requests_used, limit: plan.max_requests })}
          <br />
          {t('until', { when: formatMoment(ends_at) })}
        </>
      )}
      change={t('renew')}
      fields={(subscription) => (
        <Show when={offered().length} fallback={<Notice>{t('plans.first')}</Notice>}>
          {subscription ? <p class={styles.note}>{t('renew.text')}</p> : <UserField />}
          <Select name="plan_id" label={t('plan')} options={offered()} chosen={subscription?.plan_id} />
          <Days subscription={subscription} />
        </Show>
      )}
      save={(value, subscription) => {
        if (!value('plan_id')) throw new Explained(t('plans.first'));
        return subscriptions.grant.mutate({
          user_id: subscription?.user_id ?? chosenUser(value),
          plan_id: Number(value('plan_id')),
          ends_at: endAfter(whole(value, 'days', 1, MAX_DAYS), subscription),
        });
      }}
      actions={({ id: subscription_id, suspended }, reload) => [
        {
          label: t(suspended ? 'resume' : 'suspend'),
          icon: suspended ? Play : Pause,
          onSelect: () =>
            subscriptions.update.mutate({ subscription_id, suspended: !suspended }).then(reload, toastError),
        },
      ]}
    />
  );
}

/** Days, with the date they come to, since a browser's date picker has no Solar Hijri calendar. */
function Days(props: { subscription?: Subscription }): JSX.Element {
  const [days, setDays] = createSignal(USUAL_DAYS);
  return (
    <Field
      name="days"
      label={t('days')}
      hint={
        days() <= MAX_DAYS
          ? t('until', { when: formatMoment(endAfter(days(), props.subscription)) })
          : undefined
      }
      value={formatNumber(USUAL_DAYS)}
      inputmode="numeric"
      dir="ltr"
      required
      onInput={(event) => setDays(parseWhole(event.currentTarget.value))}
    />
  );
}

/** An early renewal loses none of the days that are left. */
function endAfter(days: number, subscription?: Subscription): Date {
  return new Date(Math.max(Date.now(), subscription?.ends_at.getTime() ?? 0) + days * DAY_MS);
}
