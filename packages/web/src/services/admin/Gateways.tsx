import type { Outputs } from '@payam/client';
import Activity from 'lucide-solid/icons/activity';
import KeyRound from 'lucide-solid/icons/key-round';
import PlugZap from 'lucide-solid/icons/plug-zap';
import { createSignal, Show, type JSX } from 'solid-js';
import { t } from '../../locales/services/admin.ts';
import { useSession } from '../../session/index.ts';
import { Field, PasswordField } from '../../ui/forms/Form.tsx';
import { Select } from '../../ui/forms/Select.tsx';
import { Tag } from '../../ui/layout/List.tsx';
import { Name } from '../../ui/media/Name.tsx';
import { openOverlay } from '../../ui/overlays/overlays.tsx';
import { destructive } from '../parts/destructive.ts';
import { CheckDialog } from './CheckDialog.tsx';
import { Manage } from './Manage.tsx';
import type { Value } from './values.ts';

type Gateway = Outputs['services']['admin']['gateways']['list']['items'][number];

export default function Gateways(): JSX.Element {
  const { gateways, organizations } = useSession().payam.api.services.admin;
  const [known, setKnown] = createSignal<{ id: number; name: string }[]>([]);
  const audiences = (): { id: number | string; name: string }[] => [
    { id: 'all', name: t('serves.all') },
    { id: 'everyone', name: t('serves.everyone') },
    { id: 'admins', name: t('serves.admins') },
    ...known(),
    { id: 'nobody', name: t('serves.nobody') },
  ];

  function save(value: Value, gateway?: Gateway): Promise<unknown> {
    const fields = {
      name: value('name'),
      url: value('url'),
      api_key: value('api_key').trim() || undefined,
      models: [
        ...new Set(
          value('models')
            .split(/[,،]/)
            .map((model) => model.trim()),
        ),
      ].filter(Boolean),
      audience: (['everyone', 'admins'] as const).find((audience) => audience === value('serves')) ?? null,
      is_default: value('serves') === 'all',
      organization_id: Number(value('serves')) || null,
    };
    return gateway
      ? gateways.update.mutate({ ...fields, gateway_id: gateway.id })
      : gateways.create.mutate(fields);
  }

  return (
    <Manage
      area="gateways"
      icon={PlugZap}
      // With the organizations at hand, a form cannot lose the one that its gateway has.
      load={() =>
        organizations.list
          .query()
          .then(({ items }) => setKnown(items))
          .then(() => gateways.list.query())
      }
      name={(gateway) => gateway.name}
      tags={(gateway) => (
        <>
          <Tag tone={audienceOf(gateway) === 'nobody' ? 'warning' : undefined}>
            {audiences().find(({ id }) => id === audienceOf(gateway))?.name ?? ''}
          </Tag>{' '}
          <Show when={gateway.has_api_key}>
            <Tag>{t('key.stored')}</Tag>
          </Show>
        </>
      )}
      detail={(gateway) => (
        <>
          <Name>{gateway.url}</Name>
          <br />
          <Name>{gateway.models.join(', ')}</Name>
        </>
      )}
      fields={(gateway, all) => (
        <>
          <Field name="name" label={t('name')} value={gateway?.name ?? ''} required />
          <Field
            name="url"
            label={t('url')}
            hint={
              gateway?.has_api_key ? t('url.drops') : t('url.hint', { example: 'http://localhost:11434/v1' })
            }
            value={gateway?.url ?? ''}
            type="url"
            dir="ltr"
            required
          />
          <PasswordField
            name="api_key"
            label={t('key')}
            hint={t(gateway?.has_api_key ? 'key.kept' : 'key.hint')}
            autocomplete="new-password"
            dir="ltr"
            required={false}
          />
          <Field
            name="models"
            label={t('models')}
            hint={t('models.hint')}
            value={gateway?.models.join(', ') ?? ''}
            dir="ltr"
            autocapitalize="none"
          />
          <Select
            name="serves"
            label={t('serves')}
            options={audiences()}
            chosen={
              gateway ? audienceOf(gateway) : all.some(({ is_default }) => is_default) ? 'nobody' : 'all'
            }
          />
        </>
      )}
      save={save}
      actions={({ id: gateway_id, name, has_api_key }, reload) => [
        {
          label: t('check'),
          icon: Activity,
          onSelect: () =>
            openOverlay((close) => <CheckDialog gateway_id={gateway_id} name={name} onClose={close} />),
        },
        has_api_key &&
          destructive(
            KeyRound,
            { title: t('key.remove'), text: t('key.remove.text'), action: t('key.remove') },
            () => gateways.update.mutate({ gateway_id, api_key: null }).finally(reload),
          ),
      ]}
      remove={{ warning: t('gateways.delete'), act: ({ id }) => gateways.delete.mutate({ gateway_id: id }) }}
    />
  );
}

function audienceOf({ is_default, audience, organization_id }: Gateway): number | string {
  return is_default ? 'all' : (audience ?? organization_id ?? 'nobody');
}
