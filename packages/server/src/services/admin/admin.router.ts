import { router } from '../../api/trpc.ts';
import { catalogRouter } from './catalog.router.ts';
import { connect } from './connect.router.ts';
import { gatewaysRouter } from './gateways.router.ts';
import { organizationsRouter } from './organizations.router.ts';
import { plansRouter } from './plans.router.ts';
import { subscriptionsRouter } from './subscriptions.router.ts';

export const servicesAdminRouter = router({
  connect,
  plans: plansRouter,
  subscriptions: subscriptionsRouter,
  organizations: organizationsRouter,
  gateways: gatewaysRouter,
  catalog: catalogRouter,
});
