export const formatting = `
-- False stands for a message that has not been parsed. As a default, it rewrites no row.
alter table messages add formatted jsonb default 'false';

insert into jobs (kind, key, payload, run_at)
select 'format_old_messages', 'all', jsonb_build_object('up_to', max(id)), now() from messages having max(id) > 0;
`;
