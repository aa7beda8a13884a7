import { createSignal } from 'solid-js';
import { toastError } from '../feedback/toast.tsx';
import { createQuery, type Query } from '../loading/query.ts';

interface Saved<Data> extends Query<Data> {
  change: (changes: Partial<Data>) => void;
}

/** Settings with no Save button. A change shows at once, is sent in its turn, and is taken back if refused. */
export function createSaved<Data extends object>(
  load: () => Promise<Data>,
  save: (changes: Partial<Data>) => Promise<Data>,
): Saved<Data> {
  const query = createQuery(load);
  const [saved, setSaved] = createSignal<Data>();
  const [unsent, setUnsent] = createSignal<Partial<Data>[]>([]);
  let turn = Promise.resolve();

  const send = async (changes: Partial<Data>): Promise<void> => {
    await save(changes).then((answer) => setSaved(() => answer), toastError);
    setUnsent((all) => all.slice(1));
  };
  return {
    ...query,
    data() {
      const known = saved() ?? query.data();
      return known && unsent().reduce<Data>((data, changes) => ({ ...data, ...changes }), known);
    },
    change(changes) {
      setUnsent((all) => [...all, changes]);
      turn = turn.then(() => send(changes));
    },
  };
}
