const SIDE = 640;
const MAX_WAIT_MS = 8000;

/** An early frame of a video, as a data URL. Rejects if this browser cannot draw one. */
export async function drawPoster(file: File): Promise<string> {
  const video = Object.assign(document.createElement('video'), { muted: true, playsInline: true });
  const until = (type: string): Promise<unknown> =>
    new Promise((resolve, reject) => {
      video.addEventListener(type, resolve);
      video.addEventListener('error', reject);
      setTimeout(reject, MAX_WAIT_MS);
    });
  const url = (video.src = URL.createObjectURL(file));
  try {
    await until('loadedmetadata');
    // The very first frame is often black.
    video.currentTime = Math.min(1, video.duration / 4);
    await until('seeked');
    const { videoWidth: width, videoHeight: height } = video;
    if (!width) throw new Error('The video has no frames that this browser can draw.');
    const scale = Math.min(1, SIDE / Math.max(width, height));
    const canvas = document.createElement('canvas');
    [canvas.width, canvas.height] = [Math.ceil(width * scale), Math.ceil(height * scale)];
    canvas.getContext('2d')?.drawImage(video, 0, 0, canvas.width, canvas.height);
    return canvas.toDataURL('image/jpeg', 0.85);
  } finally {
    video.removeAttribute('src');
    video.load();
    URL.revokeObjectURL(url);
  }
}
