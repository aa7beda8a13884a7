export const clearedChats = `
alter table members
  add cleared_seq bigint not null default 0,
  add hidden boolean not null default false;

alter table chats add purge_seq bigint not null default 0;

-- These find the deletes that are under way, or that a crash cut short.
create index chats_to_purge on chats (id) where member_count = 0 or purge_seq > 0;
create index users_deleted on users (id) where deleted;
`;
