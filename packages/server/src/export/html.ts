import escape from 'escape-html';
import { noticedAutoDelete } from '../shared/messages.ts';
import type { Attachment, Chat, Contact, Exchange, Message, User } from '../shared/models.ts';
import { chatPage, filePath } from './paths.ts';
import { TEXT_STYLE, textHtml } from './text.ts';
import { spanIn, WORDING, type Word } from './wording.ts';

const STYLE = `
:root { color-scheme: light dark; font: 1rem/1.6 Vazirmatn, system-ui, sans-serif; --line: #8884; }
body { max-inline-size: 44rem; margin: auto; padding: 1rem; overflow-wrap: anywhere; }
h1, h2 { line-height: 1.3; } h2 { margin-block: 2rem .5rem; font-size: 1.15rem; }
a { color: light-dark(#0b6b68, #6fd3cd); }
ul { padding: 0; list-style: none; } li, article { padding-block: .6rem; border-block-start: 1px solid var(--line); }
li, nav, header { display: flex; flex-wrap: wrap; gap: 0 1rem; justify-content: space-between; align-items: baseline; }
dl { display: grid; grid-template-columns: auto 1fr; gap: 0 1rem; } dd { margin: 0; }
p { margin: 0; white-space: pre-wrap; } small, dt, .system { color: light-dark(#59636a, #a4aeb4); }
img { display: block; max-inline-size: 100%; max-block-size: 20rem; margin-block: .4rem; border-radius: .5rem; }
:target { background: #8882; }${TEXT_STYLE}`;

const isolated = (text: string): string => `<bdi>${escape(text)}</bdi>`;
const ltr = (text: string): string => `<bdi dir="ltr">${escape(text)}</bdi>`;
const paragraph = (text: string): string => (text ? `<p dir="auto">${escape(text)}</p>` : '');
const address = (path: string): string => escape(path.split('/').map(encodeURIComponent).join('/'));
const link = (path: string, html: string): string => `<a href="${address(path)}">${html}</a>`;

/** The readable side of an export: pages with no script, in which whatever a person wrote stays text. */
export class Pages {
  private readonly clock: Intl.DateTimeFormat;
  private readonly list: Intl.ListFormat;

  constructor(
    private readonly language: keyof typeof WORDING,
    private readonly zone: string,
    private readonly me: User,
    private readonly people: Map<number, User>,
  ) {
    this.clock = new Intl.DateTimeFormat(language, {
      dateStyle: 'medium',
      timeStyle: 'short',
      timeZone: zone,
    });
    this.list = new Intl.ListFormat(language);
  }

  index(chats: Chat[], contacts: Contact[], more: { photo: string | undefined; assistant: boolean }): string {
    const { phone, username, bio } = this.me;
    const facts = {
      phone: phone && ltr(phone),
      username: username && ltr(`@${username}`),
      bio: bio && isolated(bio),
    };
    const rows = (items: string[]): string =>
      items.length > 0 ? `<ul><li>${items.join('</li><li>')}</li></ul>` : `<p>${this.t('none')}</p>`;
    return this.page(this.t('title'), [
      `<small>${this.t('made', { time: this.clock.format(), zone: ltr(this.zone) })}</small>`,
      `<h2>${this.name(this.me.id)}</h2>`,
      more.photo ? `<img src="${more.photo}" alt="" width="96">` : '',
      '<dl>',
      ...Object.entries(facts).map(([word, html]) =>
        html ? `<dt>${this.t(word as Word)}</dt><dd>${html}</dd>` : '',
      ),
      `</dl><h2>${this.t('chats')}</h2>`,
      rows([
        ...chats.map((chat) => link(chatPage(chat.id, 1), this.title(chat)) + this.time(chat.active_at)),
        ...(more.assistant ? [link('assistant.html', this.t('assistant'))] : []),
      ]),
      `<h2>${this.t('contacts')}</h2>`,
      rows(
        contacts.map(
          ({ contact_name, user }) =>
            `${isolated(contact_name)}<small>${ltr(user.phone ?? `@${user.username}`)}</small>`,
        ),
      ),
    ]);
  }

  chat(chat: Chat, messages: Message[], number: number, isLast: boolean): string {
    const shown = new Set(messages.map(({ id }) => id));
    const nav = `<nav>${[
      link('../../index.html', this.t('title')),
      number > 1 ? link(`../../${chatPage(chat.id, number - 1)}`, this.t('earlier')) : '',
      isLast ? '' : link(`../../${chatPage(chat.id, number + 1)}`, this.t('later')),
    ].join('')}</nav>`;
    return this.page(this.title(chat), [
      nav,
      ...messages.map((message) => this.message(message, shown)),
      nav,
    ]);
  }

  async *assistant(exchanges: AsyncIterable<Exchange>): AsyncGenerator<string> {
    yield this.page(this.t('assistant'), [`<nav>${link('index.html', this.t('title'))}</nav>`]);
    for await (const { role, space, service, content, created_at } of exchanges) {
      const answerer = service ? isolated(service) : this.t('model');
      const who = role === 'user' ? this.name(this.me.id) : answerer;
      yield `<article><header><b>${who} · ${isolated(space)}</b>${this.time(created_at)}</header>${paragraph(content)}</article>\n`;
    }
  }

  private message(message: Message, shown: Set<number>): string {
    const { id, sender, reply_to, forwarded_from, reactions } = message;
    const time = this.time(message.created_at, message.edited_at ? ` · ${this.t('edited')}` : '');
    const notice = this.notice(message);
    if (notice) return `<article class="system"><header><span>${notice}</span>${time}</header></article>`;
    const replyLabel = (original: number): string =>
      shown.has(original) ? `<a href="#m${original}">${this.t('reply')}</a>` : this.t('reply');
    const note = (html: string): string => `<div><small>${html}</small></div>`;
    return [
      `<article id="m${id}"><header><b>${this.name(sender)}</b>${time}</header>`,
      forwarded_from ? note(this.t('forwarded', { name: this.name(forwarded_from) })) : '',
      reply_to ? note(replyLabel(reply_to)) : '',
      ...message.attachments.map(attachment),
      textHtml(message),
      reactions.length > 0
        ? note(
            reactions
              .map(({ emoji, count }) => isolated(`${emoji} ${count.toLocaleString(this.language)}`))
              .join(' '),
          )
        : '',
      '</article>',
    ].join('');
  }

  /** What a system message tells of. */
  private notice(message: Message): string | undefined {
    const { action } = message;
    const name = this.name(message.sender);
    const timer = noticedAutoDelete(message);
    if (timer) return this.t('auto_delete', { name, span: spanIn(this.language, timer) });
    if (timer === null) return this.t('auto_delete_off', { name });
    if (!action) return undefined;
    const title = 'title' in action ? isolated(action.title) : '';
    const people =
      'user_ids' in action ? this.list.format(action.user_ids.map((user) => this.name(user))) : '';
    return this.t(action.type, { name, title, people });
  }

  private page(title: string, body: string[]): string {
    return `<!doctype html>
<html lang="${this.language}" dir="${this.language === 'en' ? 'ltr' : 'rtl'}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="script-src 'none'">
<title>${title.replace(/<\/?bdi>/g, '')}</title>
<style>${STYLE}</style>
<h1>${title}</h1>
${body.join('\n')}
`;
  }

  private title({ type, title, people }: Chat): string {
    if (type === 'saved') return this.t('saved');
    return title === null ? this.name(people.find((id) => id !== this.me.id) ?? this.me.id) : isolated(title);
  }

  private name(id: number): string {
    const user = this.people.get(id);
    if (!user || user.deleted) return this.t('deleted');
    return isolated(user.contact_name ?? [user.firstname, user.lastname].join(' ').trim());
  }

  private time(at: Date, more = ''): string {
    return `<small><time datetime="${at.toISOString()}">${this.clock.format(at)}</time>${more}</small>`;
  }

  /** The values are HTML already. */
  private t(word: Word, values: Record<string, string> = {}): string {
    return WORDING[this.language][word].replace(/\{(\w+)\}/g, (_, name: string) => values[name] ?? '');
  }
}

function attachment(file: Attachment): string {
  const path = `../../${filePath(file)}`;
  const picture = `<img src="${address(path)}" alt="${escape(file.name)}" loading="lazy">`;
  return `<div>${link(path, file.kind === 'image' ? picture : isolated(file.name))}</div>`;
}
