export const epoch = `
-- Null in sessions that were opened earlier, whose tokens carry none.
alter table sessions add nonce text, add unconfirmed_refresh text;
alter table service_sessions add nonce text;

create table epoch (
  only_row boolean primary key default true check (only_row),
  number bigint not null default 0,
  place text,
  signed_out_at_mark bigint not null default 0
);
insert into epoch default values;

create table marks (
  id bigint primary key
);
`;
