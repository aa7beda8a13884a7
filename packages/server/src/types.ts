// All that the client may import. Types only, so that no server code reaches a browser.
export type { Details, ErrorBody } from './errors.ts';
export type {
  Action,
  Attachment,
  Chat,
  Contact,
  Event,
  Member,
  Message,
  PushPayload,
  Role,
  User,
} from './models.ts';
export type { Reason } from './reasons.ts';
export type { AppRouter } from './router.ts';
