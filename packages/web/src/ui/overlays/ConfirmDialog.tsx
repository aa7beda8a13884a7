import { createUniqueId, type JSX } from 'solid-js';
import { t } from '../../locales/index.ts';
import { Button } from '../buttons/Button.tsx';
import type { Question } from './confirm.tsx';
import { Dialog, DialogActions } from './Dialog.tsx';

export default function ConfirmDialog(props: Question & { onAnswer: (yes: boolean) => void }): JSX.Element {
  const id = createUniqueId();
  return (
    <Dialog role="alertdialog" title={props.title} describedBy={id} onClose={() => props.onAnswer(false)}>
      <p id={id}>{props.text}</p>
      <DialogActions>
        <Button variant="ghost" autofocus={props.danger} onClick={() => props.onAnswer(false)}>
          {t('cancel')}
        </Button>
        <Button
          variant={props.danger ? 'danger' : 'primary'}
          autofocus={!props.danger}
          onClick={() => props.onAnswer(true)}
        >
          {props.action}
        </Button>
      </DialogActions>
    </Dialog>
  );
}
