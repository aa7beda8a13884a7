import type { AccountHooks } from '../hooks.ts';

export const oidcAccountHooks: AccountHooks = {
  async onExport(db, user_id): Promise<Record<string, string>> {
    const link = await db
      .selectFrom('oidc_identities')
      .select(['issuer', 'subject', 'created_at'])
      .where('user_id', '=', user_id)
      .executeTakeFirst();
    return link ? { 'single-sign-on.json': JSON.stringify(link, null, 2) } : {};
  },
};
