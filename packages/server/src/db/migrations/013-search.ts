const PLAIN_LATIN = 'łl đd ðd øo ħh ŧt ƀb ǥg ɨi ʉu ƶz ɓb ɗd ɖd ƒf ƙk ƴy ŋn ɲn əe ɛe ɔo æae œoe þth';

const plainKey = PLAIN_LATIN.split(' ').reduce(
  (key, pair) => `replace(${key}, '${pair.charAt(0)}', '${pair.slice(1)}')`,
  'search_key',
);

export const search = `
update users set search_key = ${plainKey} where search_key <> ${plainKey};

-- The kinds are columns of one index, since each further index would cost every send something.
create index messages_attached on messages (
  chat_id,
  id,
  (attachments @> '[{"kind": "image"}]'),
  (attachments @> '[{"kind": "video"}]'),
  (attachments @> '[{"kind": "audio"}]'),
  (attachments @> '[{"kind": "voice"}]'),
  (attachments @> '[{"kind": "file"}]'),
  (attachments @? '$[*] ? (@.kind == "image" || @.kind == "video")')
) where attachments <> '[]';

create index messages_linking on messages (chat_id, id)
where formatted @? '$.entities[*] ? (@.type == "url" || @.type == "text_link")';

insert into jobs (kind, key, payload, run_at)
select 'index_old_messages', 'all', jsonb_build_object('up_to', max(id)), now() from messages having max(id) > 0;
`;
