export const media = `
alter table files
  add column placeholder text,
  add column backdrop text check (backdrop in ('light', 'dark')),
  add column animated boolean,
  add column codec text;

create table uploads (
  id uuid primary key default gen_random_uuid(),
  uploader bigint not null references users,
  details jsonb not null,
  size bigint not null,
  received bigint not null default 0,
  parts text[] not null default '{}',
  -- No foreign key, so that removing a file costs no look here.
  file_id bigint,
  active_at timestamptz not null
);
create index uploads_uploader on uploads (uploader);
`;
