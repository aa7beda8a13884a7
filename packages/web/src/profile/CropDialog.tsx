import { createEffect, createSignal, onCleanup, type JSX } from 'solid-js';
import { t } from '../locales/account/account.ts';
import { Button } from '../ui/buttons/Button.tsx';
import { Dialog, DialogActions } from '../ui/overlays/Dialog.tsx';
import styles from './PhotoPicker.module.css';

/** A JPEG of this side is far below the server's 1 MiB, whatever it shows. */
const SIDE = 512;
const MAX_ZOOM = 4;
const KEY_STEP = 0.05;
const arrows: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

interface CropDialogProps {
  photo: ImageBitmap;
  onCrop: (image: string) => void;
  onClose: () => void;
}

export default function CropDialog(props: CropDialogProps): JSX.Element {
  const [canvas, setCanvas] = createSignal<HTMLCanvasElement>();
  const [zoom, setZoom] = createSignal(1);
  const [wanted, setWanted] = createSignal<{ x: number; y: number }>();

  /** The square to keep, in the photo's pixels, held inside its edges. */
  const square = (): { x: number; y: number; side: number } => {
    const { width, height } = props.photo;
    const side = Math.min(width, height) / zoom();
    const inside = (extent: number, centre = extent / 2): number =>
      Math.min(Math.max(centre, side / 2), extent - side / 2);
    return { x: inside(width, wanted()?.x), y: inside(height, wanted()?.y), side };
  };
  /** Moves the photo by fractions of the square. */
  const pan = (right: number, down: number): void => {
    const { x, y, side } = square();
    setWanted({ x: x - right * side, y: y - down * side });
  };

  createEffect(() => {
    const context = canvas()?.getContext('2d');
    if (!context) return;
    const { x, y, side } = square();
    // JPEG has no transparency, and would turn it black.
    context.fillStyle = 'white';
    context.fillRect(0, 0, SIDE, SIDE);
    context.imageSmoothingQuality = 'high';
    context.drawImage(props.photo, x - side / 2, y - side / 2, side, side, 0, 0, SIDE, SIDE);
  });
  onCleanup(() => props.photo.close());

  let pointer = { x: 0, y: 0 };
  const drag = (event: PointerEvent & { currentTarget: HTMLCanvasElement }): void => {
    const { clientX: x, clientY: y, currentTarget: frame } = event;
    if (event.type === 'pointerdown') frame.setPointerCapture(event.pointerId);
    else if (event.buttons) pan((x - pointer.x) / frame.clientWidth, (y - pointer.y) / frame.clientHeight);
    pointer = { x, y };
  };
  const nudge = (event: KeyboardEvent): void => {
    const arrow = arrows[event.key];
    if (!arrow) return;
    event.preventDefault();
    pan(arrow[0] * KEY_STEP, arrow[1] * KEY_STEP);
  };
  const accept = (): void => {
    const image = canvas()?.toDataURL('image/jpeg', 0.88);
    if (image) props.onCrop(image);
    props.onClose();
  };

  return (
    <Dialog title={t('photo.crop')} onClose={props.onClose}>
      <canvas
        ref={setCanvas}
        class={styles.crop}
        width={SIDE}
        height={SIDE}
        tabIndex={0}
        role="img"
        aria-label={t('photo.crop.hint')}
        onPointerDown={drag}
        onPointerMove={drag}
        onKeyDown={nudge}
      />
      <p class={styles.hint} aria-hidden="true">
        {t('photo.crop.hint')}
      </p>
      <input
        type="range"
        aria-label={t('photo.zoom')}
        min={1}
        max={MAX_ZOOM}
        step={0.05}
        value={zoom()}
        onInput={(event) => setZoom(event.currentTarget.valueAsNumber)}
      />
      <DialogActions>
        <Button variant="ghost" onClick={() => props.onClose()}>
          {t('cancel')}
        </Button>
        <Button autofocus onClick={accept}>
          {t('photo.use')}
        </Button>
      </DialogActions>
    </Dialog>
  );
}
