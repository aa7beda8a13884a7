import type { EventBus } from '../events/bus.ts';
import type { FilesDeps } from '../files/deps.ts';
import type { Queue } from '../queue/queue.ts';

export interface PreviewerDeps extends Pick<
  FilesDeps,
  'config' | 'db' | 'log' | 'limits' | 'locks' | 'storage'
> {
  bus: EventBus;
  queue: Queue;
}
