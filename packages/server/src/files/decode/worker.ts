import { once } from 'node:events';
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';

const MAX_MS = 60_000;
const MAX_HEAP_MB = 256;

/**
 * Runs a decoder on a thread of its own, so that a stranger's file can neither stall the server nor keep its memory.
 * `task` travels as text: it can use its arguments and globals, and nothing else of its module. It is given the
 * libraries at `paths`. The result is undefined if it throws, or runs out of time or memory.
 */
export async function inWorker<Input, Result>(
  task: (input: Input, ...libraries: never[]) => Promise<Result>,
  input: Input,
  paths: string[],
): Promise<Result | undefined> {
  const script = `
    const { parentPort, workerData } = require('node:worker_threads');
    Promise.all(workerData.urls.map((url) => import(url))).then(async (modules) => {
      const libraries = modules.map((module) => module.default ?? module);
      const result = await (${task.toString()})(workerData.input, ...libraries).catch(() => undefined);
      parentPort.postMessage(result, result?.bytes ? [result.bytes.buffer] : []);
    });`;
  const worker = new Worker(script, {
    eval: true,
    execArgv: [],
    workerData: { input, urls: paths.map((path) => pathToFileURL(path).href) },
    resourceLimits: { maxOldGenerationSizeMb: MAX_HEAP_MB },
    // Decoders print their complaints, which would break the log's format.
    stdout: true,
    stderr: true,
  });
  worker.stdout.resume();
  worker.stderr.resume();
  try {
    const [result] = (await once(worker, 'message', { signal: AbortSignal.timeout(MAX_MS) })) as [Result];
    return result;
  } catch {
    return undefined;
  } finally {
    await worker.on('error', () => undefined).terminate();
  }
}
