export const previews = `
alter table messages add preview jsonb, add preview_removed boolean not null default false;
`;
