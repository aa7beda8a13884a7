import { needsNewToken, toPayamError } from './errors.ts';
import { overHttp, type Call, type Send } from './transport.ts';

export interface Tokens {
  token: string;
  refresh_token: string;
}

export interface CredentialOptions extends Partial<Tokens> {
  /** The server's address, such as `http://localhost:3000`. */
  url: string;
  /** In a page on the server's own origin: leave the tokens in HttpOnly cookies, and keep no copy. */
  cookies?: boolean;
  /** Called with each new pair, to store. A refresh token works once, so the old pair is useless. */
  onTokens?: (tokens: Tokens) => void;
}

/** Holds the tokens, sends calls over HTTP with them, and renews them when the server asks. */
export class Credentials {
  readonly url: string;
  /** Rises with each new pair, so that a call that failed with an older one need not renew again. */
  private generation = 0;
  private tokens: Partial<Tokens>;
  private renewing: Promise<void> | undefined;
  private readonly http: Send;

  constructor(private readonly options: CredentialOptions) {
    this.url = options.url.replace(/\/+$/, '');
    this.tokens = { token: options.token, refresh_token: options.refresh_token };
    this.http = overHttp(this.url, () => this.headers);
  }

  get token(): string | undefined {
    return this.tokens.token;
  }

  get headers(): Record<string, string> {
    return this.token ? { authorization: `Bearer ${this.token}` } : {};
  }

  keep({ token, refresh_token }: Tokens): void {
    this.generation++;
    if (this.options.cookies) return;
    this.tokens = { token, refresh_token };
    this.options.onTokens?.({ token, refresh_token });
  }

  forget(): void {
    this.tokens = {};
  }

  send(call: Call): Promise<unknown> {
    return this.withToken(() => this.http(call));
  }

  /** Runs a request, and once more with a new token if it is refused for want of one. */
  async withToken<T>(request: () => Promise<T>): Promise<T> {
    const { generation } = this;
    try {
      return await request();
    } catch (error) {
      const renewable = this.options.cookies === true || this.tokens.refresh_token !== undefined;
      if (!renewable || !needsNewToken(toPayamError(error))) throw error;
      if (generation === this.generation) await (this.renewing ??= this.renew());
      return request();
    }
  }

  private async renew(): Promise<void> {
    try {
      const input = { refresh_token: this.tokens.refresh_token };
      this.keep((await this.http({ type: 'mutation', path: 'auth.refresh', input })) as Tokens);
    } finally {
      this.renewing = undefined;
    }
  }
}
