export type {
  Action,
  Attachment,
  Chat,
  Contact,
  Event,
  Member,
  Message,
  PushPayload,
  Reason,
  Role,
  User,
} from '@payam/server';
export { AnonymousChat } from './anonymous.ts';
export { Client, createClient, type ClientOptions } from './client.ts';
export type { Tokens } from './credentials.ts';
export { PayamError, type Failure } from './errors.ts';
export type { UploadOptions } from './files.ts';
export type { Live, LiveOptions } from './live.ts';
export type { OutboxStore } from './outbox.ts';
export type { AnonymousListener, AnonymousMessage, AnonymousStatus, AnonymousTokens } from './reception.ts';
export type { Question, Services } from './services.ts';
export type { ChatView, ConnectionState, History, Outgoing, Snapshot, State } from './state.ts';
export { characters, countCharacters, fold, newClientId, splitMessage } from './text.ts';
export type { Api, Inputs, Outputs } from './transport.ts';
