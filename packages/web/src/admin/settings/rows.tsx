import { PhotoPicker } from '../../profile/PhotoPicker.tsx';
import { reloadServerInfo } from '../../session/server-info.ts';
import type { Outputs } from '@payam/client';
import Lock from 'lucide-solid/icons/lock';
import { createContext, Show, useContext, type JSX, type ParentProps } from 'solid-js';
import { t } from '../../locales/admin/settings.ts';
import { useSession } from '../../session/index.ts';
import { reloadOnReturn } from '../../session/reload.ts';
import { createSaved } from '../../ui/forms/saved.ts';
import { Select } from '../../ui/forms/Select.tsx';
import { TextField } from '../../ui/forms/TextField.tsx';
import { Toggle } from '../../ui/forms/Toggle.tsx';
import { Pending } from '../../ui/loading/Pending.tsx';
import styles from './rows.module.css';

type Settings = Outputs['admin']['settings'];
type Name = keyof Settings['locked'];
type NameOf<Value> = { [N in Name]: Settings[N] extends Value ? N : never }[Name];

interface Editing {
  now: () => Settings;
  change: (changes: Partial<Settings>) => void;
}

const EditingContext = createContext<Editing>();

/** Loads the server's settings for the rows inside it. Each row saves as it is changed. */
export function SettingRows(props: ParentProps): JSX.Element {
  const { admin } = useSession().payam.api;
  const settings = createSaved(
    () => admin.settings.query(),
    (changes) => admin.updateSettings.mutate(changes).finally(reloadServerInfo),
  );
  reloadOnReturn(settings);
  return (
    <Show when={settings.data()} fallback={<Pending query={settings} />}>
      {(now) => (
        <EditingContext.Provider value={{ now, change: settings.change }}>
          {props.children}
        </EditingContext.Provider>
      )}
    </Show>
  );
}

export function useSettings(): Editing {
  const editing = useContext(EditingContext);
  if (!editing) throw new Error('A row must be inside SettingRows.');
  return editing;
}

/** Its texts are `NAME`, `NAME.on` and `NAME.off`. */
export function SwitchRow(props: { name: NameOf<boolean> }): JSX.Element {
  const { now, change } = useSettings();
  return (
    <Lockable name={props.name}>
      <Toggle
        label={t(props.name)}
        hint={t(`${props.name}.${now()[props.name] ? 'on' : 'off'}`)}
        checked={now()[props.name]}
        onChange={(checked) => change({ [props.name]: checked })}
      />
    </Lockable>
  );
}

type Choosable = Exclude<NameOf<string | number | null>, 'name'>;

interface ChoiceRowProps<N extends Choosable> {
  name: N;
  values: Settings[N][];
  nameOf: (value: Settings[N]) => string;
  /** For a change that cannot be taken back. */
  confirm?: (value: Settings[N]) => Promise<boolean>;
}

/** Its texts are `NAME` and `NAME.hint`. A value that was set some other way is offered too. */
export function ChoiceRow<N extends Choosable>(props: ChoiceRowProps<N>): JSX.Element {
  const { now, change } = useSettings();
  const name = (): Choosable => props.name;
  const values = (): Settings[N][] => [...new Set([...props.values, now()[props.name]])];
  const choose = async (select: HTMLSelectElement): Promise<void> => {
    const value = values()[select.selectedIndex];
    if (value === undefined) return;
    if (!props.confirm || (await props.confirm(value))) change({ [props.name]: value });
    else select.value = String(now()[props.name]);
  };
  return (
    <Lockable name={props.name}>
      <Select
        label={t(name())}
        options={values().map((value) => ({ id: String(value), name: props.nameOf(value) }))}
        chosen={String(now()[props.name])}
        onChange={(event) => void choose(event.currentTarget)}
      />
      <p class={styles.note}>{t(`${name()}.hint`)}</p>
    </Lockable>
  );
}

export function NameRow(): JSX.Element {
  const { now, change } = useSettings();
  return (
    <Lockable name="name">
      <TextField
        dir="auto"
        label={t('name')}
        hint={t('name.hint')}
        value={now().name}
        onChange={(event) => change({ name: event.currentTarget.value })}
      />
    </Lockable>
  );
}

export function PictureRow(): JSX.Element {
  const { now, change } = useSettings();
  return <PhotoPicker image={now().image} size={64} onChange={(image) => change({ image })} />;
}

function Lockable(props: ParentProps<{ name: Name }>): JSX.Element {
  const { now } = useSettings();
  const variable = (): string | undefined => now().locked[props.name];
  return (
    <fieldset class={styles.row} disabled={!!variable()}>
      {props.children}
      <Show when={variable()}>
        <p class={styles.note}>
          <Lock size={14} /> {t('locked', { variable: variable() })}
        </p>
      </Show>
    </fieldset>
  );
}
