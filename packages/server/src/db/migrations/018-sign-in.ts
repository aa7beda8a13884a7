export const signIn = `
create table totp_secrets (
  user_id bigint primary key references users,
  sealed_secret text not null,
  confirmed_at timestamptz,
  last_step bigint not null default 0
);

create table oidc_identities (
  user_id bigint primary key references users,
  issuer text not null,
  subject text not null,
  provider text not null,
  granted_admin boolean not null default false,
  created_at timestamptz not null,
  constraint oidc_identities_subject unique (issuer, subject)
);

alter table sessions add confirmed_at timestamptz;
`;
