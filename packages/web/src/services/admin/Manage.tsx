import EllipsisVertical from 'lucide-solid/icons/ellipsis-vertical';
import Pencil from 'lucide-solid/icons/pencil';
import Trash from 'lucide-solid/icons/trash';
import type { Component, JSX } from 'solid-js';
import { reloadOnReturn } from '../../session/reload.ts';
import { t } from '../../locales/services/admin.ts';
import { Button } from '../../ui/buttons/Button.tsx';
import { isolate } from '../../locales/core/direction.ts';
import { EmptyState } from '../../ui/feedback/EmptyState.tsx';
import { openForm } from '../../ui/forms/FormDialog.tsx';
import { createPaged, List } from '../../ui/layout/List.tsx';
import { Menu, type MenuOptions } from '../../ui/overlays/Menu.tsx';
import { Name } from '../../ui/media/Name.tsx';
import { Row } from '../../ui/layout/Row.tsx';
import { destructive } from '../parts/destructive.ts';
import { valueIn } from '../../ui/forms/Select.tsx';
import styles from '../parts/services.module.css';
import type { Value } from './values.ts';

interface ManageProps<Item> {
  /** Names the page's strings. */
  area: 'gateways' | 'catalog' | 'plans' | 'subscriptions' | 'organizations';
  icon: Component;
  load: (cursor: string | undefined) => Promise<{ items: Item[]; next_cursor: string | null }>;
  name: (item: Item) => string;
  tags?: (item: Item) => JSX.Element;
  detail?: (item: Item) => JSX.Element;
  /** `item` is missing for a new one, here and in `save`. */
  fields: (item: Item | undefined, all: Item[]) => JSX.Element;
  save: (value: Value, item?: Item) => Promise<unknown>;
  /** What to call changing one, if not "Edit". */
  change?: string;
  actions?: (item: Item, reload: () => void) => MenuOptions['items'];
  remove?: { warning: string; act: (item: Item) => Promise<unknown> };
}

/** An admin page: a list of things, and one form that adds or changes them. */
export function Manage<Item>(props: ManageProps<Item>): JSX.Element {
  const list = createPaged((cursor) => props.load(cursor));
  reloadOnReturn(list);

  function edit(item?: Item): void {
    const [fields, save] = [props.fields, props.save];
    const all = list.data()?.items ?? [];
    openForm({
      title: item ? isolate(props.name(item)) : t(`${props.area}.add`),
      action: (item && props.change) ?? t('save'),
      fields: () => fields(item, all),
      onSubmit: (_, form) => save((name) => valueIn(form, name), item).then(list.reload),
    });
  }

  function menu(item: Item): MenuOptions['items'] {
    const remove = props.remove;
    const title = t('delete.title', { name: props.name(item) });
    return [
      ...(props.actions?.(item, list.reload) ?? []),
      { label: props.change ?? t('change'), icon: Pencil, onSelect: () => edit(item) },
      !!remove &&
        destructive(Trash, { title, text: remove.warning, action: t('delete') }, () =>
          remove.act(item).finally(list.reload),
        ),
    ];
  }

  return (
    <>
      <p class={styles.note}>{t(`${props.area}.text`)}</p>
      <Button onClick={() => edit()} disabled={!list.data()}>
        {t(`${props.area}.add`)}
      </Button>
      <List
        label={t(props.area)}
        of={list}
        empty={<EmptyState icon={<props.icon />} title={t(`${props.area}.none`)} />}
      >
        {(item) => (
          <Row
            as="div"
            start={<props.icon />}
            title={
              <>
                <Name>{props.name(item())}</Name> {props.tags?.(item())}
              </>
            }
            detail={props.detail?.(item())}
            end={
              <Menu label={t('actions', { name: props.name(item()) })} items={menu(item())}>
                <EllipsisVertical />
              </Menu>
            }
          />
        )}
      </List>
    </>
  );
}
