import type { JSX } from 'solid-js';
import { t } from '../../locales/index.ts';
import { Button } from '../buttons/Button.tsx';
import { Dialog, DialogActions } from '../overlays/Dialog.tsx';
import { openOverlay } from '../overlays/overlays.tsx';
import { Form, Submit, type FormProps } from './Form.tsx';

interface FormDialogProps extends FormProps {
  title: string;
  /** The label of the button that submits. */
  action: string;
  danger?: boolean;
  onClose: () => void;
}

/** Closes once `onSubmit` succeeds. */
export function FormDialog(props: FormDialogProps): JSX.Element {
  const submit: FormProps['onSubmit'] = async (value, form) => {
    await props.onSubmit(value, form);
    props.onClose();
  };
  return (
    <Dialog title={props.title} onClose={props.onClose}>
      <Form blame={props.blame} onSubmit={submit}>
        {props.children}
        <DialogActions>
          <Button variant="ghost" onClick={() => props.onClose()}>
            {t('cancel')}
          </Button>
          <Submit danger={props.danger}>{props.action}</Submit>
        </DialogActions>
      </Form>
    </Dialog>
  );
}

export function openForm(
  options: Omit<FormDialogProps, 'onClose' | 'children'> & { fields: () => JSX.Element },
): void {
  openOverlay((close) => (
    <FormDialog {...options} onClose={close}>
      {options.fields()}
    </FormDialog>
  ));
}
