import type { JSX } from 'solid-js';
import { withStrings } from '../../locales/index.ts';
import { shared } from '../../locales/services/shared.ts';
import { Tag } from '../../ui/layout/List.tsx';
import type { Subscription } from './types.ts';

const t = withStrings(shared);
const tones = { active: undefined, suspended: 'danger', expired: 'warning' } as const;

function standingOf({ active, suspended }: Subscription): keyof typeof tones {
  if (active) return 'active';
  return suspended ? 'suspended' : 'expired';
}

export function SubscriptionStatus(props: { of: Subscription }): JSX.Element {
  return <Tag tone={tones[standingOf(props.of)]}>{t(standingOf(props.of))}</Tag>;
}
