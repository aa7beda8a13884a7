import { createClient, type Client } from '../packages/client/src/index.ts';

const PEOPLE = {
  alice: { firstname: 'Alice', phone: '+12025550101', bio: 'Plans the walks' },
  bob: { firstname: 'Bob', phone: '+12025550102' },
  sara: { firstname: 'سارا', phone: '+12025550103', bio: 'کتاب، چای، کوه' },
  reza: { firstname: 'رضا', phone: '+12025550104' },
};

export const USERNAMES = Object.keys(PEOPLE);
export const PASSWORD = 'payam-dev-1404';

interface Person {
  id: number;
  name: string;
  client: Client;
}

/** Fills a development server with a few people and chats, unless it has them already. */
export async function seed(url: string): Promise<void> {
  const register = async (username: keyof typeof PEOPLE): Promise<Person> => {
    const client = createClient({ url });
    const { user } = await client.register({ ...PEOPLE[username], username, password: PASSWORD });
    return { id: user.id, name: user.firstname, client };
  };

  const alice = await register('alice').catch((error: unknown) => {
    if (error instanceof Error && 'reason' in error && String(error.reason).endsWith('_taken'))
      return undefined;
    throw error;
  });
  if (!alice) return;
  const [bob, sara, reza] = [await register('bob'), await register('sara'), await register('reza')];

  for (const { id, name } of [bob, sara]) {
    await alice.client.api.contacts.add.mutate({ user_id: alice.id, contact_id: id, contact_name: name });
  }
  await talk(await alice.client.api.chats.create.mutate({ user_id: bob.id }), [
    [alice, 'Are you coming on Friday?'],
    [bob, 'Yes. What time do we leave?'],
    [alice, 'At seven, from the station 🚉'],
  ]);
  await talk(await sara.client.api.chats.create.mutate({ user_id: reza.id }), [
    [sara, 'سلام! کتاب را تمام کردی؟'],
    [reza, 'هنوز نه، ۲۰ صفحه مانده.'],
  ]);
  const group = { title: 'Friday walk · کوه جمعه', people: [bob.id, sara.id, reza.id] };
  await talk(await alice.client.api.groups.create.mutate(group), [
    [alice, 'Who brings the tea?'],
    [sara, 'چای با من 🍵'],
    [reza, '@bob فایل PDF نقشه را می‌فرستی؟'],
    [bob, 'On its way.'],
  ]);
}

async function talk(chat: { id: number }, lines: [Person, string][]): Promise<void> {
  for (const [{ client }, content] of lines)
    await client.api.messages.send.mutate({ chat_id: chat.id, content });
}
