import { fitWaveform } from '../sound/waveform.ts';

export const MAX_SECONDS = 600;
const TICK_MS = 80;
const KEPT_BARS = 64;
const OPUS = 'audio/webm;codecs=opus';

export interface Recorded {
  file: File;
  voice: { duration: number; waveform: number[] };
}

export interface Recording {
  /** Resolves when it is stopped, reaches the limit, or loses its microphone. */
  ended: Promise<Recorded>;
  stop: () => void;
}

/** `onTick` gets the seconds so far, and the loudness now from 0 to 255. */
export async function record(onTick: (seconds: number, level: number) => void): Promise<Recording> {
  const stream = await navigator.mediaDevices.getUserMedia({ audio: true });
  const release = (): void => stream.getTracks().forEach((track) => track.stop());
  try {
    const recording = recordStream(stream, onTick);
    void recording.ended.then(release);
    return recording;
  } catch (error) {
    release();
    throw error;
  }
}

function recordStream(stream: MediaStream, onTick: (seconds: number, level: number) => void): Recording {
  const mimeType = MediaRecorder.isTypeSupported(OPUS) ? OPUS : '';
  const recorder = new MediaRecorder(stream, { mimeType, audioBitsPerSecond: 32_000 });
  const context = new AudioContext();
  const analyser = new AnalyserNode(context, { fftSize: 4096 });
  const samples = new Float32Array(analyser.fftSize);
  context.createMediaStreamSource(stream).connect(analyser);
  recorder.start();

  const started = performance.now();
  const seconds = (): number => (performance.now() - started) / 1000;
  const levels: number[] = [];
  const timer = setInterval(() => {
    analyser.getFloatTimeDomainData(samples);
    const peak = samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
    // The root lifts quiet speech into view.
    const level = Math.min(1, Math.sqrt(peak)) * 255;
    levels.push(level);
    onTick(Math.min(seconds(), MAX_SECONDS), level);
    if (seconds() >= MAX_SECONDS) recorder.stop();
  }, TICK_MS);

  const ended = new Promise<Recorded>((resolve) => {
    // Started with no time slice, the recorder hands over everything once, at the end.
    recorder.ondataavailable = ({ data }): void => {
      clearInterval(timer);
      void context.close();
      const extension = /mp4/.test(data.type) ? 'm4a' : /ogg/.test(data.type) ? 'ogg' : 'webm';
      resolve({
        file: new File([data], `voice.${extension}`),
        voice: { duration: Math.min(seconds(), MAX_SECONDS), waveform: fitWaveform(levels, KEPT_BARS) },
      });
    };
  });
  return { ended, stop: () => recorder.stop() };
}
