export const people = `
alter table users
  add group_invites audience not null default 'everyone',
  add calls audience not null default 'everyone',
  add find_by_phone audience not null default 'everyone',
  add approached bigint[] not null default '{}',
  add added_strangers bigint[] not null default '{}';

alter table chats
  add opened_by bigint,
  add auto_delete integer,
  add retained_seq bigint not null default 0,
  add public_name text,
  add title_key text;
create unique index chats_public_name on chats (lower(public_name collate "C")) where public_name is not null;

-- An ordinary message has no entry here.
alter table messages add expires_at timestamptz;
create index messages_expiry on messages (expires_at) where expires_at is not null;

-- People and public groups share one set of usernames. A group takes this lock exclusively before it looks at users.
-- A restore drops only tables and domains, so the function may exist already.
create or replace function keep_group_usernames() returns trigger language plpgsql as $$
begin
  perform pg_advisory_xact_lock_shared(hashtext('payam usernames'));
  if exists (select from chats where lower(public_name collate "C") = lower(new.username collate "C")
    and public_name is not null) then
    raise unique_violation using constraint = 'users_username', message = 'a group has that username';
  end if;
  return null;
end $$;
create trigger keep_group_usernames after insert or update of username on users
  for each row when (new.username is not null) execute function keep_group_usernames();
`;
