import type { Person, World } from '../../../server/test/support/harness.ts';

const MINUTE = 60_000;
const DAY = 24 * 60;

/** Sample accounts with a few days of talk in three languages, as seen by Alice. */
export async function setScene(world: World) {
  const [alice, bob, carol, sara, reza, layla] = await Promise.all([
    world.user('alice', { firstname: 'Alice', bio: 'Plans the walks' }),
    world.user('bob', { firstname: 'Bob' }),
    world.user('carol', { firstname: 'Carol' }),
    world.user('sara', { firstname: 'سارا', bio: 'کتاب، چای، کوه' }),
    world.user('reza', { firstname: 'رضا' }),
    world.user('layla', { firstname: 'ليلى' }),
  ]);
  await world.user('aria', { firstname: 'Aria' });
  for (const { phone } of [bob, sara, layla])
    await alice.api.contacts.add.mutate({ user_id: alice.id, phone });

  /** The last line is `ago` minutes old. Whoever writes has read what came before. */
  async function talk({ id: chat_id }: { id: number }, ago: number, lines: [Person, string][]) {
    const at = (linesLeft: number) => new Date(Date.now() - (ago + linesLeft) * MINUTE);
    const messages = world.parts.db.updateTable('messages').where('chat_id', '=', chat_id);
    await messages.set({ created_at: at(lines.length) }).execute();
    for (const [index, [{ api }, content]] of lines.entries()) {
      const { id, seq } = await api.messages.send.mutate({ chat_id, content });
      await api.chats.read.mutate({ chat_id, seq });
      await messages
        .set({ created_at: at(lines.length - 1 - index) })
        .where('id', '=', id)
        .execute();
    }
    await world.parts.db
      .updateTable('chats')
      .set({ active_at: at(0) })
      .where('id', '=', chat_id)
      .execute();
    return chat_id;
  }
  const direct = ({ id }: Person) => alice.api.chats.create.mutate({ user_id: id });
  const group = (title: string, ...people: Person[]) =>
    alice.api.groups.create.mutate({ title, people: people.map(({ id }) => id) });

  await talk(await direct(carol), 9 * DAY, [[alice, 'Thank you, the parcel came today']]);
  await talk(await group('باشگاه کتاب', sara, reza), 3 * DAY, [[alice, 'کتاب بعدی: سووشون']]);
  await talk(await direct(alice), DAY, [[alice, 'Saffron, barberries, pistachios']]);
  await talk(await direct(layla), 190, [
    [layla, 'صباح الخير!'],
    [layla, 'هل وصلتك الصور؟'],
  ]);
  await talk(await direct(bob), 75, [
    [bob, 'Can I borrow your flask?'],
    [alice, 'Of course. I’ll bring it along'],
  ]);
  const direct_id = await talk(await direct(sara), 20, [
    [sara, 'سلام! یلدات مبارک 🍉'],
    [alice, 'سلام سارا جان، یلدای تو هم مبارک'],
    [sara, 'فال حافظ گرفتیم، این آمد:'],
    [sara, 'درخت دوستی بنشان که کام دل به بار آرد\nنهال دشمنی برکن که رنج بی‌شمار آرد'],
    [alice, 'چه فال خوبی!'],
    [alice, 'How would you say that in English?'],
    [sara, 'Plant the tree of friendship 🌱'],
    [alice, 'جمعه می‌بینمت'],
    [sara, 'حتماً، ساعت ۷'],
  ]);
  const group_id = await talk(await group('Friday walk', bob, carol, sara, reza, layla), 2, [
    [alice, 'We leave at seven, from the station. Who brings the tea?'],
    [sara, 'چای با من 🍵'],
    [reza, '@bob فایل PDF نقشه را می‌فرستی؟'],
    [bob, 'It’s at https://example.org/route'],
    [bob, 'Nine kilometres, mostly uphill'],
    [layla, 'سأحضر التمر والخبز'],
    [alice, 'Perfect. See you all on Friday!'],
  ]);
  await alice.api.groups.setRole.mutate({ group_id, user_id: sara.id, role: 'admin' });
  return { alice, sara, direct_id, group_id };
}
