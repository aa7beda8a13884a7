import Sparkles from 'lucide-solid/icons/sparkles';
import { createUniqueId, For, Show, type JSX } from 'solid-js';
import { t } from '../../locales/services/admin.ts';
import { useSession } from '../../session/index.ts';
import { Field } from '../../ui/forms/Form.tsx';
import { Tag } from '../../ui/layout/List.tsx';
import { createQuery } from '../../ui/loading/query.ts';
import { Name } from '../../ui/media/Name.tsx';
import type { Service } from '../parts/types.ts';
import { Manage } from './Manage.tsx';

export default function Catalog(): JSX.Element {
  const { list, admin } = useSession().payam.api.services;
  const served = createQuery(async () => [
    ...new Set((await admin.gateways.list.query()).items.flatMap(({ models }) => models)),
  ]);
  const load = async (): Promise<{ items: Service[]; next_cursor: null }> => ({
    items: (await list.query()).items.filter(({ kind }) => kind === 'model'),
    next_cursor: null,
  });
  const suggestions = createUniqueId();
  return (
    <Manage
      area="catalog"
      icon={Sparkles}
      load={load}
      name={(service) => service.name}
      tags={(service) => (
        <Show when={served.data()?.includes(service.model ?? '') === false}>
          <Tag tone="warning">{t('catalog.unserved')}</Tag>
        </Show>
      )}
      detail={(service) => (
        <>
          <Name>{service.model ?? ''}</Name>
          <br />
          <Name>{service.abstract}</Name>
        </>
      )}
      fields={(service) => (
        <>
          <Field name="name" label={t('name')} value={service?.name ?? ''} required />
          <Field
            name="model"
            label={t('model')}
            value={service?.model ?? ''}
            list={suggestions}
            dir="ltr"
            autocapitalize="none"
            required
          />
          <datalist id={suggestions}>
            <For each={served.data()}>{(model) => <option value={model} />}</For>
          </datalist>
          <Field
            name="abstract"
            label={t('abstract')}
            hint={t('abstract.hint')}
            value={service?.abstract ?? ''}
          />
        </>
      )}
      save={(value, service) => {
        const fields = { name: value('name'), model: value('model'), abstract: value('abstract') };
        return service
          ? admin.catalog.update.mutate({ ...fields, service_id: service.id })
          : admin.catalog.create.mutate(fields);
      }}
      remove={{
        warning: t('catalog.delete'),
        act: ({ id }) => admin.catalog.delete.mutate({ service_id: id }),
      }}
    />
  );
}
