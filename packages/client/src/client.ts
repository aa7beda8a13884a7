import type { Attachment, User } from '@payam/server';
import { Connection } from './connection/connection.ts';
import { Credentials, type CredentialOptions, type Tokens } from './connection/credentials.ts';
import { createApi, type Api, type Inputs, type Outputs } from './connection/transport.ts';
import { download, upload, type UploadOptions } from './files/files.ts';
import { uploadResumably } from './files/resumable.ts';
import { Live, type LiveOptions } from './live/live.ts';
import { Services } from './services/services.ts';

export type ClientOptions = CredentialOptions;

export function createClient(options: ClientOptions): Client {
  return new Client(options);
}

export class Client {
  /** Every procedure, typed. Calls go over HTTP; a subscription gets a socket that reconnects. */
  readonly api: Api;
  readonly services: Services;
  private readonly credentials: Credentials;
  private readonly running = new Set<{ close(): void }>();

  constructor(options: ClientOptions) {
    this.credentials = new Credentials(options);
    this.api = createApi(
      (call) => this.credentials.send(call),
      (call, onData, onRefused) => {
        const connection = new Connection(this.credentials, call, { onData, onRefused });
        this.running.add(connection);
        return () => {
          connection.close();
          this.running.delete(connection);
        };
      },
    );
    this.services = new Services(this.credentials.url, this.api);
  }

  async register(input: Inputs['auth']['register']): Promise<Outputs['auth']['register']> {
    return this.signedIn(await this.api.auth.register.mutate(input));
  }

  async login(input: Inputs['auth']['login']): Promise<Outputs['auth']['login']> {
    return this.signedIn(await this.api.auth.login.mutate(input));
  }

  /** Takes the browser's answer to `api.passkeys.loginOptions`. */
  async loginWithPasskey(input: Inputs['passkeys']['login']): Promise<Outputs['passkeys']['login']> {
    return this.signedIn(await this.api.passkeys.login.mutate(input));
  }

  /** Takes the `flow` of `api.oidc.beginLogin`, and the query string that the browser came back with. */
  async loginWithOidc(input: Inputs['oidc']['login']): Promise<Outputs['oidc']['login']> {
    return this.signedIn(await this.api.oidc.login.mutate(input));
  }

  async logout(): Promise<void> {
    await this.api.auth.logout.mutate();
    this.credentials.forget();
  }

  /** Takes what a person types, such as "@ali_reza" or "+98 912 123 4567". */
  async searchUsers(typed: string): Promise<User[]> {
    const keyword = typed.replace(/[^\p{L}\p{N}\p{M}]|\u0640/gu, '');
    return /[\p{L}\p{N}]/u.test(keyword) ? (await this.api.users.search.query({ keyword })).items : [];
  }

  /** Stores a file. Send it with `attachments` in `live.send`, or its id in `attachment_ids`. */
  upload(file: Blob, options: UploadOptions = {}): Promise<Attachment> {
    if (!options.resumable) return upload(this.credentials, file, options);
    return uploadResumably(this.credentials, this.api, file, options);
  }

  /** Fetches an attachment's `url` or `thumbnail_url`, or an `image`. */
  download(url: string): Promise<Response> {
    return download(this.credentials, url);
  }

  /** The user's profile, contacts, chats and files, as a zip that streams. */
  exportData(choices: { language?: 'en' | 'fa' | 'ar'; time_zone?: string } = {}): Promise<Response> {
    const { language = 'en', time_zone = 'UTC' } = choices;
    return this.download(`/api/export?${new URLSearchParams({ language, time_zone }).toString()}`);
  }

  live(options: LiveOptions = {}): Live {
    const live = new Live(this.credentials, options);
    this.running.add(live);
    return live;
  }

  /** Closes every live view and subscription, so that a program can exit. The session goes on. */
  close(): void {
    for (const part of this.running) part.close();
    this.running.clear();
  }

  private signedIn<T extends Tokens>(reply: T): T {
    this.credentials.keep(reply);
    return reply;
  }
}
