export type {
  Action,
  Attachment,
  Chat,
  Contact,
  Entity,
  Event,
  Formatted,
  Member,
  Message,
  PushPayload,
  Reason,
  Role,
  User,
} from '@payam/server';
export { AnonymousChat } from './anonymous/anonymous.ts';
export { Client, createClient, type ClientOptions } from './client.ts';
export type { Tokens } from './connection/credentials.ts';
export { PayamError, type Failure } from './connection/errors.ts';
export type { UploadOptions } from './files/files.ts';
export type { Live, LiveOptions } from './live/live.ts';
export type { OutboxStore } from './outbox/outbox.ts';
export type {
  AnonymousListener,
  AnonymousMessage,
  AnonymousStatus,
  AnonymousTokens,
} from './anonymous/receiver.ts';
export type { Question, Services } from './services/services.ts';
export type { ChatView, ConnectionState, History, Outgoing, Snapshot, State } from './state/state.ts';
export { newClientId } from './outbox/client-id.ts';
export { splitMessage } from './text/split.ts';
export { characters, countCharacters } from '@payam/server/shared/characters';
export { checkPassword } from '@payam/server/shared/credentials';
export {
  MAX_ANONYMOUS_MESSAGE_LENGTH,
  MAX_FILES_PER_MESSAGE,
  MAX_IDS_PER_CALL,
  MAX_PAGE_SIZE,
  MAX_PASSKEY_NAME_LENGTH,
  MAX_PLAN_QUOTA,
  MAX_PLAN_SESSION_MINUTES,
  MAX_QUESTION_LENGTH,
  UNREAD_CAP,
} from '@payam/server/shared/limits';
export { clip as clipEntities, sliceFormatted } from '@payam/server/shared/formatting/entities';
export { safeUrl, wholeAddress } from '@payam/server/shared/formatting/addresses';
export { readMarks } from '@payam/server/shared/formatting/marks';
export { nest as nestEntities, type Piece } from '@payam/server/shared/formatting/nest';
export { splitFormatted } from '@payam/server/shared/formatting/split';
export { emptyMarks, hasHiddenMarks } from '@payam/server/shared/formatting/styles';
export { formattedOf, previewText } from '@payam/server/shared/formatting/visible';
export { marksFor, writeMarks } from '@payam/server/shared/formatting/write';
export { roleMayAdd, roleMayDeleteAny, roleMayPin, roleMaySendMedia } from '@payam/server/shared/rights';
export { previewedLink, visibleLinks } from '@payam/server/shared/formatting/previewed';
export { nameKey as fold } from '@payam/server/shared/text';
export type { Api, Inputs, Outputs } from './connection/transport.ts';
export { noticedAutoDelete } from '@payam/server/shared/messages';
