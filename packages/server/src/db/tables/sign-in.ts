import type { Generated } from 'kysely';

export interface SignInTables {
  totp_secrets: {
    user_id: number;
    sealed_secret: string;
    /** Null until a first code shows that the app has the secret. Sign-in asks for codes from then on. */
    confirmed_at: Date | null;
    /** The 30-second step of the newest code used. Only a later one is accepted. */
    last_step: Generated<number>;
  };

  oidc_identities: {
    user_id: number;
    issuer: string;
    subject: string;
    /** `OIDC_ISSUER` at the last sign-in. A provider with tenants puts another issuer in its tokens. */
    provider: string;
    /** The provider's claim made this user an admin, so its absence takes that back. */
    granted_admin: Generated<boolean>;
    created_at: Date;
  };
}
