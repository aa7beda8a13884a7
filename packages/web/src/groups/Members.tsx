import { Tag } from '../ui/layout/List.tsx';
import { reportAction } from '../moderation/report.tsx';
import type { Chat, Member } from '@payam/client';
import MessageCircle from 'lucide-solid/icons/message-circle';
import { createMemo, createSignal, Index, Show, type JSX } from 'solid-js';
import { useOpenChatWith } from '../chats/actions.ts';
import { kindOf } from '../chats/audience.ts';
import { t } from '../locales/people/people.ts';
import { PersonRow } from '../people/PersonRow.tsx';
import { displayName, useSession } from '../session/index.ts';
import { Button } from '../ui/buttons/Button.tsx';
import { SectionTitle } from '../ui/layout/Pane.tsx';
import { Pending } from '../ui/loading/Pending.tsx';
import { createQuery } from '../ui/loading/query.ts';
import { openMenu } from '../ui/overlays/Menu.tsx';
import { memberActions, rank } from './actions.tsx';
import styles from './Members.module.css';

export function Members(props: { chat: Chat }): JSX.Element {
  const { payam, me } = useSession();
  const openChatWith = useOpenChatWith();
  const title = (): string => t(`${kindOf(props.chat)}.members`);
  const [pages, setPages] = createSignal(1);
  // The chat object changes with every message; its members only with its revision.
  const group = createMemo(() => props.chat, undefined, { equals: (a, b) => a.revision === b.revision });

  const members = createQuery(async () => {
    const [group_id, wanted] = [group().id, pages()];
    const items: Member[] = [];
    let cursor: string | undefined;
    for (let page = 0; page < wanted && (page === 0 || cursor); page++) {
      const reply = await payam.api.groups.members.query({ group_id, cursor });
      items.push(...reply.items);
      cursor = reply.next_cursor ?? undefined;
    }
    return { items: items.sort((a, b) => rank[b.role] - rank[a.role]), more: !!cursor };
  });

  const showMenu = (member: Member, at: Element): void =>
    openMenu({
      label: t('people.actions', { name: displayName(member.user) }),
      at,
      items: [
        { label: t('member.message'), icon: MessageCircle, onSelect: () => openChatWith(member.user_id) },
        ...memberActions(props.chat, member),
        reportAction(member.user),
      ],
    });

  return (
    <>
      <SectionTitle>{title()}</SectionTitle>
      <ul aria-label={title()}>
        <Index each={members.data()?.items}>
          {(member) => (
            <li>
              <Show
                when={member().user_id !== me().id}
                fallback={
                  <PersonRow
                    as="div"
                    user={member().user}
                    detail="presence"
                    end={<Role member={member()} />}
                  />
                }
              >
                <PersonRow
                  user={member().user}
                  detail="presence"
                  end={<Role member={member()} />}
                  aria-haspopup="menu"
                  onClick={(event) => showMenu(member(), event.currentTarget)}
                />
              </Show>
            </li>
          )}
        </Index>
      </ul>
      <Pending query={members} />
      <Show when={members.data()?.more}>
        <Button variant="ghost" busy={members.loading()} onClick={() => setPages(pages() + 1)}>
          {t('group.more')}
        </Button>
      </Show>
    </>
  );
}

function Role(props: { member: Member }): JSX.Element {
  return (
    <Show
      when={props.member.role !== 'member' && props.member.role}
      fallback={props.member.posting_muted_until && <Tag tone="warning">{t('member.muted')}</Tag>}
    >
      {(role) => <span class={styles.role}>{t(`role.${role()}`)}</span>}
    </Show>
  );
}
