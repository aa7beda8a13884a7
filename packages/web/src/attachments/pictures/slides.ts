import type { Attachment } from '@payam/client';
import PhotoSwipe, { type SlideData, type ZoomLevelOption } from 'photoswipe';
import 'photoswipe/style.css';
import { createComponent } from 'solid-js';
import { render } from 'solid-js/web';
import { direction } from '../../locales/index.ts';
import { t } from '../../locales/messages/viewer.ts';
import { renewAccess } from '../files/renew.ts';
import { Video } from '../videos/Video.tsx';
import styles from './Viewer.module.css';

const HEADER_PX = 60;
const DOUBLE_CLICK_MS = 400;

interface Listeners {
  onChange: (index: number) => void;
  onZoom: (zoomed: boolean) => void;
  onClose: () => void;
}

export interface Slides {
  step: (by: number) => void;
  toggleZoom: () => void;
  remove: () => void;
}

/** The gestures are PhotoSwipe's. The dialog around it, with its buttons and focus, is the viewer's own. */
export function showSlides(
  stage: HTMLElement,
  files: readonly Attachment[],
  start: number,
  { onChange, onZoom, onClose }: Listeners,
): Slides {
  // PhotoSwipe runs left to right only, so in Persian and Arabic it is given the list backwards.
  const isBackwards = direction() === 'rtl';
  const ordered = isBackwards ? [...files].reverse() : files;
  const mirror = (index: number): number => (isBackwards ? files.length - 1 - index : index);
  let removed = false;

  const gallery = new PhotoSwipe({
    dataSource: ordered.map(toSlide),
    index: mirror(start),
    appendToEl: stage,
    padding: { top: HEADER_PX, bottom: 0, left: 0, right: 0 },
    showHideAnimationType: 'none',
    bgOpacity: 1,
    loop: false,
    wheelToZoom: true,
    secondaryZoomLevel: closeUp,
    maxZoomLevel: (levels) => Math.max(2, 2 * closeUp(levels)),
    imageClickAction: 'zoom',
    tapAction: false,
    errorMsg: t('failed'),
    ...{ close: false, zoom: false, counter: false, arrowPrev: false, arrowNext: false },
    ...{ escKey: false, trapFocus: false, returnFocus: false },
  });
  gallery.on('change', () => onChange(mirror(gallery.currIndex)));
  gallery.on('close', () => removed || queueMicrotask(onClose));
  for (const type of ['change', 'zoomPanUpdate'] as const) {
    gallery.on(type, () => {
      const slide = gallery.currSlide;
      if (slide) onZoom(slide.currZoomLevel > slide.zoomLevels.initial);
    });
  }
  zoomOnceForDoubleClick(gallery);
  showPictures(gallery, ordered);
  showVideos(gallery, ordered);
  gallery.init();
  gallery.element?.removeAttribute('role');

  return {
    step: (by) => gallery.goTo(gallery.currIndex + (isBackwards ? -by : by)),
    toggleZoom() {
      const slide = gallery.currSlide;
      // From its top, where reading begins.
      slide?.toggleZoom(slide.height > 2 * slide.width ? { x: innerWidth / 2, y: 0 } : undefined);
    },
    remove() {
      removed = true;
      gallery.destroy();
    },
  };
}

function toSlide({ kind, url, name, width, height }: Attachment): SlideData {
  if (kind !== 'image') return { type: 'video' };
  return { src: url, alt: name, width: width ?? undefined, height: height ?? undefined };
}

type Levels = Parameters<Extract<ZoomLevelOption, (levels: never) => number>>[0];

/** What a double tap zooms to. A long picture fills the screen with its short side, so that it can be read. */
function closeUp({ fit, fill }: Levels): number {
  return Math.max(2.5 * fit, fill);
}

/** A click zooms, so the second of a double click would undo the first. */
function zoomOnceForDoubleClick(gallery: PhotoSwipe): void {
  let clickedAt = -Infinity;
  gallery.on('imageClickAction', (event) => {
    const { timeStamp } = event.originalEvent;
    if (timeStamp - clickedAt < DOUBLE_CLICK_MS) event.preventDefault();
    clickedAt = timeStamp;
  });
}

function showPictures(gallery: PhotoSwipe, files: readonly Attachment[]): void {
  // The thumbnail is at hand, and shows until the whole picture covers it.
  gallery.addFilter('placeholderSrc', (_src, { index }) => files[index]?.thumbnail_url ?? false);
  gallery.on('afterSetContent', ({ slide }) => {
    slide.container.dataset.backdrop = files[slide.index]?.backdrop ?? 'light';
  });
  const retried = new Set<number>();
  gallery.on('loadError', ({ content: { index } }) => {
    if (retried.has(index)) return;
    retried.add(index);
    void renewAccess().then(
      (renewed) => renewed && !gallery.isDestroying && gallery.refreshSlideContent(index),
    );
  });
}

function showVideos(gallery: PhotoSwipe, files: readonly Attachment[]): void {
  const disposers = new WeakMap<object, () => void>();
  gallery.on('contentLoad', (event) => {
    const { content } = event;
    const file = files[content.index];
    if (!file || content.type !== 'video') return;
    event.preventDefault();
    content.element = Object.assign(document.createElement('div'), { className: styles.film, inert: true });
    content.element.dir = direction();
    disposers.set(
      content,
      render(() => createComponent(Video, { file }), content.element),
    );
  });
  gallery.on('contentActivate', ({ content }) => {
    if (content.element) content.element.inert = false;
  });
  gallery.on('contentDeactivate', ({ content: { element, type } }) => {
    if (!element || type !== 'video') return;
    element.inert = true;
    element.querySelector('video')?.pause();
  });
  gallery.on('contentDestroy', ({ content }) => disposers.get(content)?.());
  // A drag on a video's own controls, and the arrow keys there, seek.
  gallery.on('pointerDown', (event) => hasControls(event.originalEvent.target) && event.preventDefault());
  gallery.on('keydown', (event) => hasControls(event.originalEvent.target) && event.preventDefault());
}

function hasControls(target: EventTarget | null): boolean {
  return target instanceof HTMLVideoElement && target.controls;
}
