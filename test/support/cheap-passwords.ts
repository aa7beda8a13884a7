import { HASH_COST } from '../../packages/server/src/accounts/passwords.ts';

// A run registers thousands of people. Servers that tests start as processes keep the real cost.
Object.assign(HASH_COST, { memoryCost: 8, timeCost: 1 });
