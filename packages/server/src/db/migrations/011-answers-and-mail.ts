export const answersAndMail = `
alter table assistant_messages add column finish_reason text check (finish_reason in ('length', 'content_filter'));

-- The default is for mail that is waiting, and for a node that is not upgraded yet.
alter table anonymous_messages add column created timestamptz not null default now();
`;
