import { request } from '../support/harness.ts';

/** One person, speaking SFChat's protocol to the server at `url`. */
export function participant(url: string, tokens: { chat_token?: string; user_token?: string }) {
  const headers = { 'X-SFC-chatToken': tokens.chat_token ?? '', 'X-SFC-userToken': tokens.user_token ?? '' };
  async function call(method: string, resource: string, data?: object) {
    const { status, body } = await request(url, method, `/api/v1/${resource}`, data && { data }, headers);
    return { http: status, ...body.results };
  }
  const read = () => call('GET', 'messages.json?longPolling=false');
  return {
    ...tokens,
    call,
    read,
    poll: () => call('GET', 'messages.json'),
    send: (...texts: string[]) => call('POST', 'messages.json', { messages: texts.map((msg) => ({ msg })) }),
    /** Reads and deletes, and gives the texts or notices. */
    async take() {
      const { messages } = await read();
      await call('DELETE', 'messages.json', { messages });
      return messages.map(({ msg, notice }) => notice ?? msg);
    },
  };
}

export async function create(url: string) {
  return participant(url, await participant(url, {}).call('POST', 'chat.json'));
}

export const join = (url: string, chat_token: string) =>
  participant(url, {}).call('POST', 'join.json', { chat_token });

/** Two people in a ready chat, with empty mailboxes. */
export async function pair(url: string, otherUrl = url) {
  const host = await create(url);
  const guest = participant(otherUrl, await join(otherUrl, host.chat_token));
  await Promise.all([host.take(), guest.take()]);
  return [host, guest];
}
