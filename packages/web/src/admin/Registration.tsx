import { Show, type JSX } from 'solid-js';
import { t } from '../locales/admin.ts';
import { useSession } from '../session/index.ts';
import { Pending } from '../ui/Pending.tsx';
import { createSaved } from '../ui/saved.ts';
import { Toggle } from '../ui/Toggle.tsx';
import { reloadOnReturn } from './query.ts';

export default function Registration(): JSX.Element {
  const { admin } = useSession().payam.api;
  const settings = createSaved(
    () => admin.settings.query(),
    (changes) => admin.updateSettings.mutate({ registration_open: !!changes.registration_open }),
  );
  reloadOnReturn(settings);
  return (
    <Show when={settings.data()} fallback={<Pending query={settings} />}>
      {(now) => (
        <Toggle
          label={t('registration.allow')}
          hint={t(now().registration_open ? 'registration.open' : 'registration.closed')}
          checked={now().registration_open}
          onChange={(registration_open) => settings.change({ registration_open })}
        />
      )}
    </Show>
  );
}
