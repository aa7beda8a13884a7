import { Backoff } from '../async/backoff.ts';
import { KeyedQueue } from '../async/keyed-queue.ts';
import { Credentials } from '../connection/credentials.ts';
import { isTransient, toPayamError } from '../connection/errors.ts';
import { createApi, type Api } from '../connection/transport.ts';
import { newClientId } from '../outbox/client-id.ts';
import { MailboxReceiver, type AnonymousListener, type AnonymousTokens } from './receiver.ts';

const SEND_TRIES = 4;

/** One person's side of an anonymous chat. It needs no account. */
export class AnonymousChat {
  readonly tokens: AnonymousTokens;
  private readonly credentials: Credentials;
  private readonly api: Api;
  private readonly queue = new KeyedQueue();

  /** With tokens kept from earlier, this resumes a chat. */
  constructor(url: string, { chat_token, user_token }: AnonymousTokens) {
    this.tokens = { chat_token, user_token };
    this.credentials = new Credentials({ url });
    this.api = apiOf(this.credentials);
  }

  static async create(url: string): Promise<AnonymousChat> {
    return new AnonymousChat(url, await apiOf(new Credentials({ url })).anonymous.create.mutate());
  }

  /** Takes the code, or the link that ends in it. */
  static async join(url: string, code: string): Promise<AnonymousChat> {
    const api = apiOf(new Credentials({ url }));
    return new AnonymousChat(url, await api.anonymous.join.mutate({ chat_token: code }));
  }

  /** Sends in order, and tries a few times. Pass the same `client_id` to try again later without doubling. */
  send(msg: string, client_id = newClientId()): Promise<void> {
    return this.queue.run(0, async () => {
      const backoff = new Backoff();
      for (;;) {
        try {
          await this.api.anonymous.send.mutate({ ...this.tokens, messages: [{ msg, client_id }] });
          return;
        } catch (error) {
          if (!isTransient(toPayamError(error)) || backoff.failures + 1 >= SEND_TRIES) throw error;
          await backoff.wait();
        }
      }
    });
  }

  /** Closes the chat for both people. */
  async close(): Promise<void> {
    await this.queue.run(0, () => this.api.anonymous.close.mutate(this.tokens));
  }

  /** Listens over a socket, and by long polling whenever there is none. Returns what stops it. */
  listen(listener: AnonymousListener): () => void {
    const receiver = new MailboxReceiver(this.credentials, this.api, this.tokens, listener);
    return () => receiver.stop();
  }
}

function apiOf(credentials: Credentials): Api {
  return createApi((call) => credentials.send(call));
}
