import type { Message } from '../../src/index.ts';
import type { Device } from '../support/device.ts';

/** One random step: who acts, in which of their chats, and on whom or what. */
export interface Turn {
  device: Device;
  other: Device;
  chat_id: number;
  /** One of the messages that the device shows in that chat, if any. */
  message: Message | undefined;
  /** Sends through the outbox, and records the acknowledgement. */
  send(): void;
}

function onMessage(
  run: (api: Device['api'], target: { chat_id: number; message_id: number; version: number }) => unknown,
) {
  return ({ device, chat_id, message }: Turn) =>
    message && run(device.api, { chat_id, message_id: message.id, version: message.version });
}

/** Each has a weight, and may be refused. To put a new feature under the property test, add a line. */
export const operations: Record<string, [weight: number, run: (turn: Turn) => unknown]> = {
  send: [10, ({ send }) => send()],
  delete: [
    4,
    ({ device, chat_id, message }) =>
      message && device.api.messages.delete.mutate({ chat_id, message_id: message.id }),
  ],
  forward: [
    1,
    ({ device, other, chat_id, message }) =>
      message &&
      device.api.messages.forward.mutate({ chat_id, message_id: message.id, to_user_id: other.person.id }),
  ],
  reply: [
    3,
    ({ device, chat_id, message }) =>
      device.api.messages.send.mutate({ chat_id, content: 'Re', reply_to: message?.id }),
  ],
  edit: [
    3,
    onMessage((api, target) => api.messages.edit.mutate({ ...target, content: `Edited ${target.version}` })),
  ],
  react: [3, onMessage((api, target) => api.reactions.add.mutate({ ...target, emoji: '👍' }))],
  unreact: [1, onMessage((api, target) => api.reactions.remove.mutate(target))],
  pin: [3, onMessage((api, target) => api.pins.add.mutate(target))],
  unpin: [2, onMessage((api, target) => api.pins.remove.mutate(target))],
  mute: [
    1,
    ({ device, chat_id, message }) =>
      device.api.chats.update.mutate({ chat_id, muted: !message, pinned: !!message }),
  ],
  read: [3, ({ device, chat_id, message }) => device.live.markRead(chat_id, message?.seq ?? Infinity)],

  open: [3, ({ device, chat_id }) => device.live.open(chat_id)],
  jump: [
    1,
    ({ device, chat_id, message }) => device.live.open(chat_id, { around_seq: (message?.seq ?? 0) >> 1 }),
  ],
  scrollUp: [1, ({ device, chat_id }) => device.live.loadOlder(chat_id)],
  scrollDown: [1, ({ device, chat_id }) => device.live.loadNewer(chat_id)],

  startChat: [
    1,
    async ({ device, other }) =>
      device.live.adopt(await device.api.chats.create.mutate({ user_id: other.person.id })),
  ],
  startGroup: [
    1,
    ({ device, other }) => device.api.groups.create.mutate({ title: 'New', people: [other.person.id] }),
  ],
  deleteChat: [1, ({ device, chat_id }) => device.api.chats.delete.mutate({ chat_id })],
  add: [
    3,
    ({ device, other, chat_id }) =>
      device.api.groups.update.mutate({ group_id: chat_id, user_id: other.person.id }),
  ],
  remove: [
    2,
    ({ device, other, chat_id }) =>
      device.api.groups.removeMember.mutate({ group_id: chat_id, user_id: other.person.id }),
  ],
  promote: [
    1,
    ({ device, other, chat_id }) =>
      device.api.groups.setRole.mutate({ group_id: chat_id, user_id: other.person.id, role: 'admin' }),
  ],
  rename: [
    1,
    ({ device, other, chat_id }) =>
      device.api.groups.update.mutate({ group_id: chat_id, title: other.person.username }),
  ],

  cut: [1, ({ device }) => device.network.cut()],
  goOffline: [1, ({ device }) => device.network.down()],
  stall: [1, ({ device }) => device.network.stall()],
  goOnline: [4, ({ device }) => device.goOnline()],
};
