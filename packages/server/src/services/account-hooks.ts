import type { AccountHooks } from '../accounts/hooks.ts';
import { endServiceSessions } from './sessions.ts';
import { eraseServices } from './subscriptions.ts';

export const serviceAccountHooks: AccountHooks = {
  onErase: eraseServices,
  onSignOutEverywhere: endServiceSessions,
};
