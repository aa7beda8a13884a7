import type { ErrorBody } from '@payam/server';
import { Credentials } from '../connection/credentials.ts';
import { networkError, PayamError, toPayamError } from '../connection/errors.ts';
import { createApi, type Api, type Outputs } from '../connection/transport.ts';
import { requireOk } from '../files/files.ts';

type CutOff = NonNullable<Outputs['services']['spaces']['messages']['items'][number]['finish_reason']>;

export interface Question {
  space_id: number;
  service_id: number;
  content: string;
  /** Stops the answer. What has come is kept. */
  signal?: AbortSignal;
  /** Called after the last part, if the model stopped before the end of its answer. */
  onCutOff?: (reason: CutOff) => void;
}

/** The steps that need a service session of their own: each opens one, uses its token, and ends it. */
export class Services {
  constructor(
    private readonly url: string,
    private readonly api: Api,
  ) {}

  dashboard(): Promise<Outputs['services']['dashboard']> {
    return this.within('dashboard', (api) => api.services.dashboard.query());
  }

  createSpace(name: string): Promise<Outputs['services']['spaces']['create']> {
    return this.within('create_space', (api) => api.services.spaces.create.mutate({ name }));
  }

  /** Yields an assistant's answer as it is written. */
  async *ask({ space_id, service_id, content, signal, onCutOff }: Question): AsyncGenerator<string> {
    const { id, token } = await this.api.services.sessions.create.mutate({ space_id, service_id });
    try {
      const body = JSON.stringify({ content, end_session: true });
      const headers = { authorization: `Bearer ${token}` };
      const response = await requireOk(
        fetch(`${this.url}/api/assistant/messages`, { method: 'POST', headers, body, signal }),
      );
      for await (const data of eventsOf(response)) {
        if (data === '[DONE]') return;
        const event = JSON.parse(data) as { content: string; finish_reason?: CutOff } | ErrorBody;
        if ('reason' in event) throw new PayamError(event);
        if (event.content) yield event.content;
        if (event.finish_reason) onCutOff?.(event.finish_reason);
      }
      throw networkError('The answer broke off.');
    } catch (error) {
      if (!signal?.aborted) throw toPayamError(error);
    } finally {
      await this.end(id);
    }
  }

  private async within<T>(kind: 'dashboard' | 'create_space', use: (api: Api) => Promise<T>): Promise<T> {
    const { items } = await this.api.services.list.query();
    const service_id = items.find((service) => service.kind === kind)?.id ?? 0;
    const { id, token } = await this.api.services.sessions.create.mutate({ service_id });
    const credentials = new Credentials({ url: this.url, token });
    return use(createApi((call) => credentials.send(call))).finally(() => this.end(id));
  }

  /** The server has often ended it already. */
  private async end(session_id: number): Promise<void> {
    await this.api.services.sessions.end.mutate({ session_id }).catch(() => undefined);
  }
}

/** Payam writes each event as one `data:` line. */
async function* eventsOf({ body }: Response): AsyncGenerator<string> {
  const reader = body?.pipeThrough(new TextDecoderStream()).getReader();
  try {
    let rest = '';
    while (reader) {
      const chunk = await reader.read();
      if (chunk.done) return;
      const events = (rest + chunk.value).split('\n\n');
      rest = events.pop() ?? '';
      yield* events.map((event) => event.slice('data: '.length));
    }
  } finally {
    await reader?.cancel().catch(() => undefined);
  }
}
