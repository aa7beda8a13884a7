import type { TRPC_ERROR_CODE_KEY } from '@trpc/server';

/** Every refusal's stable name, with the tRPC code (and so the HTTP status) that it travels under. */
export const reasons = {
  invalid_input: 'BAD_REQUEST',
  missing_field: 'BAD_REQUEST',
  invalid_text: 'BAD_REQUEST',
  too_long: 'BAD_REQUEST',
  malformed_body: 'BAD_REQUEST',
  invalid_cursor: 'BAD_REQUEST',
  socket_required: 'BAD_REQUEST',
  route_not_found: 'NOT_FOUND',
  method_not_allowed: 'METHOD_NOT_SUPPORTED',
  body_too_large: 'PAYLOAD_TOO_LARGE',
  rate_limited: 'TOO_MANY_REQUESTS',
  overloaded: 'SERVICE_UNAVAILABLE',
  database_unavailable: 'SERVICE_UNAVAILABLE',
  internal_error: 'INTERNAL_SERVER_ERROR',

  not_signed_in: 'UNAUTHORIZED',
  invalid_token: 'UNAUTHORIZED',
  token_expired: 'UNAUTHORIZED',
  session_ended: 'UNAUTHORIZED',
  wrong_password: 'UNAUTHORIZED',
  foreign_origin: 'FORBIDDEN',

  invalid_username: 'BAD_REQUEST',
  invalid_phone: 'BAD_REQUEST',
  invalid_keyword: 'BAD_REQUEST',
  invalid_image: 'BAD_REQUEST',
  image_too_large: 'PAYLOAD_TOO_LARGE',
  image_not_found: 'NOT_FOUND',
  password_too_short: 'BAD_REQUEST',
  wrong_current_password: 'FORBIDDEN',
  username_taken: 'CONFLICT',
  phone_taken: 'CONFLICT',
  user_not_found: 'NOT_FOUND',
  not_your_account: 'FORBIDDEN',

  contact_exists: 'CONFLICT',
  contact_is_self: 'BAD_REQUEST',
  contact_not_found: 'NOT_FOUND',
  too_many_contacts: 'FORBIDDEN',

  chat_not_found: 'NOT_FOUND',
  chat_read_only: 'FORBIDDEN',
  group_full: 'FORBIDDEN',
  member_not_found: 'NOT_FOUND',
  admin_required: 'FORBIDDEN',
  owner_required: 'FORBIDDEN',

  message_blank: 'BAD_REQUEST',
  message_too_long: 'BAD_REQUEST',
  message_not_found: 'NOT_FOUND',
  not_your_message: 'FORBIDDEN',
  system_message: 'FORBIDDEN',
} as const satisfies Record<string, TRPC_ERROR_CODE_KEY>;

export type Reason = keyof typeof reasons;
