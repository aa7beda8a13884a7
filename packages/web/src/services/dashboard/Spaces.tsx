import { useNavigate } from '@solidjs/router';
import EllipsisVertical from 'lucide-solid/icons/ellipsis-vertical';
import Folder from 'lucide-solid/icons/folder';
import Pencil from 'lucide-solid/icons/pencil';
import Trash from 'lucide-solid/icons/trash';
import { Index, Show, type JSX } from 'solid-js';
import { t } from '../../locales/services/user.ts';
import { useSession } from '../../session/index.ts';
import { Button } from '../../ui/buttons/Button.tsx';
import { Field } from '../../ui/forms/Form.tsx';
import { openForm } from '../../ui/forms/FormDialog.tsx';
import list from '../../ui/layout/List.module.css';
import { Menu, type MenuItem } from '../../ui/overlays/Menu.tsx';
import { Name } from '../../ui/media/Name.tsx';
import { Row } from '../../ui/layout/Row.tsx';
import { destructive } from '../parts/destructive.ts';
import styles from '../parts/services.module.css';
import type { Account, Space } from '../parts/types.ts';
import { Section } from './Section.tsx';
import { total } from './Usage.tsx';

export function Spaces(props: { account: Account }): JSX.Element {
  const navigate = useNavigate();
  const used = ({ id }: Space): number =>
    total(props.account.overview.usage.filter(({ space_id }) => space_id === id));
  return (
    <Section
      title={t('spaces')}
      action={
        <Show when={props.account.overview.subscription?.active}>
          <Button variant="secondary" onClick={() => createSpace(props.account, navigate)}>
            {t('space.new')}
          </Button>
        </Show>
      }
    >
      <Show
        when={props.account.overview.spaces.length}
        fallback={<p class={styles.note}>{t('space.none')}</p>}
      >
        <ul class={list.list} aria-label={t('spaces')}>
          <Index each={props.account.overview.spaces}>
            {(space) => (
              <li>
                <Row
                  as="div"
                  start={<Folder />}
                  title={
                    <a class={styles.link} href={spacePath(space())}>
                      <Name>{space().name}</Name>
                    </a>
                  }
                  detail={t('space.used', { count: used(space()) })}
                  end={
                    <Show when={!props.account.overview.subscription?.suspended}>
                      <Menu
                        label={t('actions', { name: space().name })}
                        items={actions(space(), props.account)}
                      >
                        <EllipsisVertical />
                      </Menu>
                    </Show>
                  }
                />
              </li>
            )}
          </Index>
        </ul>
      </Show>
    </Section>
  );
}

export function spacePath({ id }: Space): string {
  return `/services/spaces/${id}`;
}

export function createSpace({ reload }: Account, navigate: (path: string) => void): void {
  openForm({
    title: t('space.new'),
    action: t('create'),
    fields: () => <Field name="name" label={t('name')} required />,
    async onSubmit(value) {
      const space = await useSession().payam.services.createSpace(value('name'));
      reload();
      navigate(spacePath(space));
    },
  });
}

function actions({ id: space_id, name }: Space, { overview, reload }: Account): MenuItem[] {
  const { spaces } = useSession().payam.api.services;
  const rename = (): void =>
    openForm({
      title: t('space.rename'),
      action: t('save'),
      fields: () => <Field name="name" label={t('name')} value={name} required />,
      onSubmit: (value) => spaces.rename.mutate({ space_id, name: value('name') }).then(reload),
    });
  return [
    ...(overview.subscription?.active ? [{ label: t('space.rename'), icon: Pencil, onSelect: rename }] : []),
    destructive(
      Trash,
      { title: t('delete.title', { name }), text: t('space.delete'), action: t('delete') },
      () => spaces.delete.mutate({ space_id }).finally(reload),
    ),
  ];
}
