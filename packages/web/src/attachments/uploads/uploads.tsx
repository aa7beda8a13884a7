import Paperclip from 'lucide-solid/icons/paperclip';
import type { JSX } from 'solid-js';
import { t } from '../../locales/messages/attachments.ts';
import { IconButton } from '../../ui/buttons/IconButton.tsx';
import { focusComposer } from './focus.ts';
import type { Uploads } from './queue.ts';

export { DropZone } from './DropZone.tsx';
export { createUploads, type Uploads } from './queue.ts';
export { UploadTray } from './UploadTray.tsx';

export function AttachButton(props: { uploads: Uploads }): JSX.Element {
  let picker!: HTMLInputElement;
  return (
    <>
      <IconButton label={t('attach')} onClick={() => picker.click()}>
        <Paperclip />
      </IconButton>
      <input
        ref={picker}
        type="file"
        multiple
        hidden
        onChange={() => {
          props.uploads.add([...(picker.files ?? [])]);
          // Or choosing the same file again would be no change.
          picker.value = '';
          focusComposer();
        }}
      />
    </>
  );
}
