export const community = `
alter table server_settings add chosen jsonb not null default '{}';
`;
