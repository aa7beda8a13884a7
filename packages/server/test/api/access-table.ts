import { Readable } from 'node:stream';

/**
 * Every procedure, with an input that names a member's things, and what each caller gets:
 * a stranger (signed out), a non-member, the member, and a server admin who is no member.
 * An outcome is `ok` or a refusal's reason.
 */
type Row = [input: (scene) => unknown, stranger: string, outsider: string, member: string, admin: string];
type Input = Row[0];

const OUT = 'not_signed_in';
const none = () => undefined;

const anyone = (input: Input = none, outcome = 'ok'): Row => [input, outcome, outcome, outcome, outcome];
const signedIn = (input: Input = none, outcome = 'ok'): Row => [input, OUT, outcome, outcome, outcome];
const only = (others: string, input: Input, member = 'ok'): Row => [input, OUT, others, member, others];
const admins = (input: Input = none, outcome = 'ok'): Row => [
  input,
  OUT,
  'server_admin_required',
  'server_admin_required',
  outcome,
];

const own = (more: Input = none) =>
  only('not_your_account', (s) => ({ user_id: s.member.id, ...(more(s) as object) }));
const inChat = (more: Input = none) =>
  only('chat_not_found', (s) => ({
    chat_id: s.chat_id,
    group_id: s.chat_id,
    message_id: s.message_id,
    ...(more(s) as object),
  }));
const friend = (s) => ({ user_id: s.friend.id });
const password = (s) => ({ current_password: s.member.password });
const credential = { id: 'x', response: {} };

const each = (router: string, names: string[], row: Row) =>
  Object.fromEntries(names.map((name) => [`${router}.${name}`, row]));

/** Fits every admin procedure of the services; its ids name nothing. */
const anything = (s) => ({
  ...friend(s),
  ...Object.fromEntries(
    ['plan_id', 'subscription_id', 'service_id', 'gateway_id'].map((field) => [field, 1e9]),
  ),
  ...Object.fromEntries(
    ['max_requests', 'max_spaces', 'max_sessions', 'session_minutes'].map((field) => [field, 1]),
  ),
  ...{ name: 'N', model: 'm', abstract: 'A', url: 'http://localhost', models: [], ends_at: new Date() },
});
const organization = (s) => ({ ...anything(s), organization_id: 1e9 });

export const table: Record<string, Row> = {
  'server.info': anyone(),
  'auth.register': anyone((s) => ({ ...s.friend, firstname: 'Again' }), 'phone_taken'),
  'auth.login': anyone((s) => s.friend),
  'auth.refresh': anyone(() => ({ refresh_token: 'x' }), 'session_ended'),
  'auth.confirm': signedIn(password),
  'auth.methods': signedIn(),
  'auth.logout': signedIn(),
  'sessions.list': signedIn(),
  'sessions.end': only('session_not_found', (s) => ({ session_id: s.session_id })),
  'sessions.endOthers': signedIn(),
  'recovery.start': anyone(
    (s) => ({ username: s.member.username, recovery_code: 'x' }),
    'wrong_recovery_code',
  ),
  'recovery.reset': anyone(
    () => ({ recovery_token: 'x', password: 'a new password' }),
    'invalid_recovery_token',
  ),
  'recovery.codesLeft': signedIn(),
  'recovery.renewCodes': signedIn(password),
  'passkeys.list': signedIn(),
  'passkeys.addOptions': signedIn(password),
  'passkeys.add': signedIn(() => ({ name: 'Key', credential }), 'invalid_passkey'),
  'passkeys.rename': only('passkey_not_found', (s) => ({ passkey_id: s.passkey_id, name: 'Key' })),
  'passkeys.remove': only('passkey_not_found', (s) => ({ passkey_id: s.passkey_id })),
  'passkeys.loginOptions': anyone(),
  'passkeys.login': anyone(() => ({ credential }), 'invalid_passkey'),
  'totp.start': signedIn((s) => ({ password: s.member.password })),
  'totp.confirm': signedIn(() => ({ code: 'x' }), 'wrong_current_code'),
  ...each(
    'totp',
    ['renewCodes', 'disable'],
    signedIn((s) => ({ password: s.member.password, code: 'x' }), 'totp_not_set_up'),
  ),
  'oidc.beginLogin': anyone(none, 'oidc_not_configured'),
  'oidc.login': anyone(() => ({ flow: 'x', answer: '' }), 'oidc_failed'),
  ...each('oidc', ['beginLink', 'beginConfirm'], signedIn(password, 'oidc_not_configured')),
  ...each(
    'oidc',
    ['link', 'confirm'],
    signedIn(() => ({ flow: 'x', answer: '' }), 'oidc_failed'),
  ),
  'oidc.unlink': signedIn(password),

  'users.me': signedIn(),
  'users.get': signedIn(friend),
  'users.getMany': signedIn((s) => ({ ids: [s.friend.id] })),
  'users.search': signedIn(() => ({ keyword: 'friend' })),
  'users.update': own(() => ({ bio: 'New' })),
  'users.delete': own(),
  'privacy.get': own(),
  'privacy.update': own(() => ({ bio: 'nobody' })),
  'blocks.list': signedIn(),
  'blocks.add': signedIn(friend),
  'blocks.remove': signedIn(friend),
  'contacts.list': own(),
  'contacts.add': own((s) => ({ contact_id: s.outsider.id })),
  'contacts.rename': own((s) => ({ contact_id: s.friend.id, contact_name: 'Pal' })),
  'contacts.remove': own((s) => ({ contact_id: s.friend.id })),

  'chats.create': signedIn(friend),
  'chats.list': signedIn(),
  'chats.get': inChat(),
  'chats.update': inChat(() => ({ muted: true })),
  'chats.delete': inChat(),
  'chats.read': inChat(() => ({ seq: 1 })),
  'chats.typing': inChat(),
  'groups.create': signedIn(() => ({ title: 'New' })),
  'groups.update': inChat(() => ({ title: 'Renamed' })),
  'groups.members': inChat(),
  'groups.setRole': inChat((s) => ({ ...friend(s), role: 'admin' })),
  'groups.removeMember': inChat(friend),
  'groups.delete': inChat(),
  'bans.list': inChat(),
  'bans.add': inChat(friend),
  'bans.remove': inChat(friend),
  'mutes.add': inChat((s) => ({ ...friend(s), expires_in: 60 })),
  'mutes.remove': inChat(friend),
  'joinRequests.list': inChat(),
  ...each(
    'joinRequests',
    ['approve', 'decline'],
    only('chat_not_found', (s) => ({ group_id: s.chat_id, ...friend(s) }), 'join_request_not_found'),
  ),
  'groupLog.list': inChat(),
  'directory.list': signedIn(),
  'directory.resolve': signedIn((s) => ({ username: s.friend.username })),
  'directory.publish': inChat(() => ({ username: null })),
  'directory.join': signedIn((s) => ({ group_id: s.chat_id }), 'chat_not_found'),
  'directory.unlist': admins((s) => ({ group_id: s.chat_id }), 'chat_not_found'),
  'invites.create': inChat(),
  'invites.list': inChat(),
  'invites.revoke': inChat((s) => ({ invite_id: s.invite.id })),
  'invites.preview': anyone((s) => s.invite),
  'invites.accept': signedIn((s) => s.invite),
  'messages.send': inChat(() => ({ content: 'Hi' })),
  'messages.list': inChat(),
  'messages.getMany': inChat((s) => ({ ids: [s.message_id] })),
  'messages.edit': inChat(() => ({ content: 'Edited' })),
  'messages.delete': inChat(),
  'messages.removePreview': inChat(),
  'messages.forward': inChat((s) => ({ to_user_id: s.friend.id })),
  'reactions.add': inChat(() => ({ emoji: '👍' })),
  'reactions.remove': inChat(),
  'reactions.mine': inChat((s) => ({ message_ids: [s.message_id] })),
  'pins.list': inChat(),
  'pins.add': inChat(),
  'pins.remove': inChat(),
  'search.messages': inChat(() => ({ q: 'secret' })),
  'sync.heads': signedIn(),
  'sync.changes': inChat(),
  'events.stream': signedIn(none, 'socket_required'),

  'files.upload': signedIn(() => ({ name: 'a', bytes: Readable.from([Buffer.from('x')]) })),
  'files.locate': only('file_not_found', (s) => ({ file_id: s.file_id })),
  'files.discard': only('file_not_found', (s) => ({ file_id: s.file_id })),
  'files.setPoster': only('file_not_found', (s) => ({ file_id: s.file_id, image: 'x' }), 'invalid_input'),
  'uploads.create': signedIn(() => ({ name: 'a', size: 1 })),
  'uploads.append': only('upload_not_found', (s) => ({
    upload_id: s.upload_id,
    offset: 0,
    bytes: Readable.from([]),
  })),
  ...each(
    'uploads',
    ['get', 'finish', 'cancel'],
    only('upload_not_found', (s) => ({ upload_id: s.upload_id })),
  ),
  'files.usage': signedIn(),
  'export.summary': signedIn(),
  'export.archive': signedIn(() => ({})),
  'files.image': [
    (s) => ({ key: s.image_key }),
    'image_not_found',
    'image_not_found',
    'ok',
    'image_not_found',
  ],
  'push.key': signedIn(),
  'push.subscribe': signedIn(
    (s) => ({ endpoint: 'https://localhost/', keys: s.push_keys }),
    'push_service_unknown',
  ),
  'push.unsubscribe': signedIn(),

  'anonymous.create': anyone(),
  'anonymous.join': anyone(() => ({ chat_token: 'x' }), 'invitation_not_found'),
  ...each(
    'anonymous',
    ['read', 'watch', 'send', 'remove', 'close'],
    anyone(() => ({}), 'invalid_chat_token'),
  ),
  'anonymous.admin.list': admins(),
  'anonymous.admin.sweep': admins(),

  'services.list': signedIn(),
  'services.sessions.create': signedIn(() => ({ service_id: 1 })),
  'services.sessions.addService': only(
    'session_not_found',
    (s) => ({ session_id: s.service_session_id, service_id: 1 }),
    'session_is_single_service',
  ),
  'services.sessions.end': only('session_not_found', (s) => ({ session_id: s.service_session_id })),
  ...each(
    'services.spaces',
    ['rename', 'delete', 'messages'],
    only('space_not_found', (s) => ({ space_id: s.space_id, name: 'New' })),
  ),
  // These take a service session's token, and no messenger token.
  ...each(
    'services',
    [
      'dashboard',
      'spaces.create',
      'assistant.ask',
      'assistant.answer',
      ...['gateway', 'internalGateway'].flatMap((link) =>
        ['models', 'model', 'complete', 'embed', 'respond'].map((name) => `${link}.${name}`),
      ),
    ],
    signedIn(none, 'invalid_token'),
  ),
  ...each(
    'services.admin',
    ['plans.list', 'subscriptions.list', 'organizations.list', 'gateways.list'],
    admins(),
  ),
  ...each(
    'services.admin',
    ['plans.create', 'catalog.create', 'organizations.create', 'gateways.create'],
    admins(anything),
  ),
  ...each(
    'services.admin',
    ['plans.update', 'plans.delete', 'subscriptions.grant'],
    admins(anything, 'plan_not_found'),
  ),
  'services.admin.subscriptions.update': admins(anything, 'subscription_not_found'),
  ...each('services.admin.catalog', ['update', 'delete'], admins(anything, 'service_not_found')),
  ...each('services.admin.gateways', ['update', 'delete', 'check'], admins(anything, 'gateway_not_found')),
  ...each(
    'services.admin.organizations',
    ['rename', 'delete', 'addMember', 'removeMember'],
    admins(organization, 'organization_not_found'),
  ),
  'services.admin.organizations.members': admins(organization),

  'reports.create': signedIn(friend),
  'admin.reports.list': admins(),
  'admin.reports.resolve': admins(() => ({ report_id: 1e9, outcome: 'dismiss' }), 'report_not_found'),

  'admin.users.list': admins(),
  'admin.users.ban': admins(friend),
  'admin.users.unban': admins(friend),
  'admin.users.endSessions': admins(friend),
  'admin.users.resetTotp': admins(friend),
  'admin.users.recoveryLink': admins(friend),
  'admin.users.create': admins((s) => ({ ...s.friend, firstname: 'Again' }), 'phone_taken'),
  'admin.users.grant': admins(() => ({ user_id: 1e9 }), 'user_not_found'),
  'admin.users.revoke': admins(friend),
  'health.check': admins(),
  'services.admin.connect': admins((s) => ({ ...anything(s), audience: 'chosen' }), 'missing_field'),
  'defaultGroups.list': admins(),
  'defaultGroups.add': admins((s) => ({ group_id: s.chat_id }), 'chat_not_found'),
  'defaultGroups.remove': admins((s) => ({ group_id: s.chat_id })),
  'invitations.create': admins(),
  'invitations.list': signedIn(),
  'invitations.revoke': signedIn(() => ({ invitation_id: 1e9 }), 'invitation_not_found'),
  'invitations.check': anyone(() => ({ code: 'x' }), 'invitation_invalid'),
  'invitations.accept': signedIn(() => ({ code: 'x' }), 'invitation_invalid'),
  'admin.settings': admins(),
  'admin.phoneRegions': admins(),
  'admin.updateSettings': admins(() => ({ registration_open: true })),
  'admin.load': admins(),
  'admin.actions': admins(),
};
