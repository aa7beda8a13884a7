import { Show, type JSX } from 'solid-js';
import { t } from '../locales/admin/admin.ts';
import { useSession } from '../session/index.ts';
import { reloadOnReturn } from '../session/reload.ts';
import { createSaved } from '../ui/forms/saved.ts';
import { Toggle } from '../ui/forms/Toggle.tsx';
import { Pending } from '../ui/loading/Pending.tsx';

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
