import Camera from 'lucide-solid/icons/camera';
import { lazy, Show, type JSX } from 'solid-js';
import { t } from '../locales/account/account.ts';
import { Button } from '../ui/buttons/Button.tsx';
import { toastError } from '../ui/feedback/toast.tsx';
import { Avatar } from '../ui/media/Avatar.tsx';
import { openOverlay } from '../ui/overlays/overlays.tsx';
import styles from './PhotoPicker.module.css';

const CropDialog = lazy(() => import('./CropDialog.tsx'));

interface PhotoPickerProps {
  image: string | null;
  size: number;
  /** Gets a small square JPEG as a data URL, or null when the photo is removed. */
  onChange: (image: string | null) => void;
}

export function PhotoPicker(props: PhotoPickerProps): JSX.Element {
  let input: HTMLInputElement | undefined;

  const crop = async (file: File): Promise<void> => {
    // Decoding applies the EXIF orientation; redrawing leaves the location data behind.
    const photo = await createImageBitmap(file).catch(() => undefined);
    if (photo) openOverlay((close) => <CropDialog photo={photo} onCrop={props.onChange} onClose={close} />);
    else toastError({ reason: 'invalid_image' });
  };

  return (
    <div class={styles.picker}>
      <Avatar id={0} name="" image={props.image} size={props.size} icon={<Camera />} />
      <div class={styles.buttons}>
        <Button variant="secondary" onClick={() => input?.click()}>
          {t(props.image ? 'photo.change' : 'photo.add')}
        </Button>
        <Show when={props.image}>
          <Button variant="ghost" onClick={() => props.onChange(null)}>
            {t('photo.remove')}
          </Button>
        </Show>
      </div>
      <input
        ref={(element) => (input = element)}
        type="file"
        accept="image/*"
        hidden
        onChange={({ currentTarget }) => {
          const file = currentTarget.files?.[0];
          currentTarget.value = '';
          if (file) void crop(file);
        }}
      />
    </div>
  );
}
