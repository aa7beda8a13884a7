import { MAX_PLAN_QUOTA, MAX_PLAN_SESSION_MINUTES } from '@payam/client';
import Layers from 'lucide-solid/icons/layers';
import type { JSX } from 'solid-js';
import { formatNumber } from '../../locales/format.ts';
import { t } from '../../locales/services/admin.ts';
import { useSession } from '../../session/index.ts';
import { Field, FieldPair } from '../../ui/forms/Form.tsx';
import { Manage } from './Manage.tsx';
import { whole } from './values.ts';

export default function Plans(): JSX.Element {
  const { plans } = useSession().payam.api.services.admin;
  return (
    <Manage
      area="plans"
      icon={Layers}
      load={() => plans.list.query()}
      name={(plan) => plan.name}
      detail={(plan) => t('plans.detail', { ...plan })}
      fields={(plan) => (
        <>
          <Field name="name" label={t('name')} value={plan?.name ?? ''} required />
          <FieldPair>
            <Count name="max_requests" label={t('requests')} value={plan?.max_requests ?? 1000} />
            <Count name="max_spaces" label={t('spaces')} value={plan?.max_spaces ?? 3} />
          </FieldPair>
          <FieldPair>
            <Count name="max_sessions" label={t('max_sessions')} value={plan?.max_sessions ?? 5} />
            <Count
              name="session_minutes"
              label={t('session_minutes')}
              value={plan?.session_minutes ?? 1440}
            />
          </FieldPair>
        </>
      )}
      save={(value, plan) => {
        const fields = {
          name: value('name'),
          max_requests: whole(value, 'max_requests', 0, MAX_PLAN_QUOTA),
          max_spaces: whole(value, 'max_spaces', 0, MAX_PLAN_QUOTA),
          max_sessions: whole(value, 'max_sessions', 0, MAX_PLAN_QUOTA),
          session_minutes: whole(value, 'session_minutes', 1, MAX_PLAN_SESSION_MINUTES),
        };
        return plan ? plans.update.mutate({ ...fields, plan_id: plan.id }) : plans.create.mutate(fields);
      }}
      remove={{ warning: t('plans.delete'), act: ({ id }) => plans.delete.mutate({ plan_id: id }) }}
    />
  );
}

function Count(props: { name: string; label: string; value: number }): JSX.Element {
  return (
    <Field
      name={props.name}
      label={props.label}
      value={formatNumber(props.value)}
      inputmode="numeric"
      dir="ltr"
      required
    />
  );
}
