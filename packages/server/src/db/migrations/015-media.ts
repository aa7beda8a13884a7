export const media = `
alter table files
  add column placeholder text,
  add column backdrop text check (backdrop in ('light', 'dark')),
  add column animated boolean,
  add column codec text;

create table uploads (
  id uuid primary key default gen_random_uuid(),
  -- No foreign keys: backups leave this table out, and a restore must be able to truncate the others.
  uploader bigint not null,
  details jsonb not null,
  size bigint not null,
  received bigint not null default 0,
  parts text[] not null default '{}',
  file_id bigint,
  active_at timestamptz not null
);
create index uploads_uploader on uploads (uploader);
`;
