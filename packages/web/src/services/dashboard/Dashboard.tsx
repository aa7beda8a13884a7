import { Show, type JSX } from 'solid-js';
import { formatMoment } from '../../locales/measures.ts';
import { t } from '../../locales/services/user.ts';
import settings from '../../shell/pages.module.css';
import sections from '../../shell/Sections.module.css';
import { Name } from '../../ui/media/Name.tsx';
import styles from '../parts/services.module.css';
import { SubscriptionStatus } from '../parts/SubscriptionStatus.tsx';
import { Inactive, NoSubscription } from '../parts/states.tsx';
import type { Account } from '../parts/types.ts';
import { Section } from './Section.tsx';
import { Sessions } from './Sessions.tsx';
import { Spaces } from './Spaces.tsx';
import { Usage } from './Usage.tsx';

export function Dashboard(props: { account: Account }): JSX.Element {
  return (
    <Show when={props.account.overview.subscription} fallback={<NoSubscription />}>
      {(subscription) => (
        <div class={sections.scroller}>
          <div class={sections.page} data-wide>
            <Inactive subscription={subscription()} />
            <Section
              title={
                <>
                  <Name>{subscription().plan.name}</Name> <SubscriptionStatus of={subscription()} />
                </>
              }
            >
              <p class={styles.note}>{t('until', { when: formatMoment(subscription().ends_at) })}</p>
              <Show when={subscription().active}>
                <div class={styles.quotas}>
                  <Quota
                    label={t('requests')}
                    used={subscription().requests_used}
                    limit={subscription().plan.max_requests}
                  />
                  <Quota
                    label={t('spaces')}
                    used={props.account.overview.spaces.length}
                    limit={subscription().plan.max_spaces}
                  />
                  <Quota
                    label={t('sessions')}
                    used={props.account.overview.sessions.length}
                    limit={subscription().plan.max_sessions}
                  />
                </div>
              </Show>
            </Section>
            <Usage overview={props.account.overview} />
            <Spaces account={props.account} />
            <Sessions account={props.account} />
          </div>
        </div>
      )}
    </Show>
  );
}

function Quota(props: { label: string; used: number; limit: number }): JSX.Element {
  const left = (): number => Math.max(0, props.limit - props.used);
  const percent = (): number => (100 * left()) / (props.limit || 1);
  const text = (): string => t('left', { left: left(), limit: props.limit });
  return (
    <div>
      <span class={styles.note}>{props.label}</span>
      <strong>{text()}</strong>
      <div
        class={settings.meter}
        role="meter"
        aria-label={props.label}
        aria-valuenow={Math.round(percent())}
        aria-valuetext={text()}
      >
        <div style={{ 'inline-size': `${percent()}%` }} />
      </div>
    </div>
  );
}
