// All that the client may import. Types only, so that no server code reaches a browser.
export type { Details, ErrorBody } from './api/errors.ts';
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
  Preview,
  PushPayload,
  Role,
  User,
} from './shared/models.ts';
export type { Reason } from './shared/reasons.ts';
export type { AppRouter } from './router.ts';
