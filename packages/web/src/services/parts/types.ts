import type { Outputs } from '@payam/client';

export type Overview = Outputs['services']['dashboard'];
export type Subscription = NonNullable<Overview['subscription']>;
export type Space = Overview['spaces'][number];
export type ServiceSession = Overview['sessions'][number];
export type Service = Outputs['services']['list']['items'][number];

/** What the signed-in screens share. */
export interface Account {
  overview: Overview;
  /** The model services that this user has a gateway for. */
  assistants: Service[];
  reload: () => void;
}
