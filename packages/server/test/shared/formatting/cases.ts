// What is typed, and how it reads. The parser, the server and the browser are each held to these.
import { endOf } from '../../../src/shared/formatting/entities.ts';
import type { Formatted } from '../../../src/shared/models.ts';

/** Writes each entity as `type⟨text⟩`, with its address or language after a colon. */
export function show({ text, entities }: Formatted): string {
  let shown = '';
  for (let at = 0; at <= text.length; at++) {
    shown += '⟩'.repeat(entities.filter((entity) => endOf(entity) === at).length);
    for (const { type, url, language } of entities.filter(({ offset }) => offset === at))
      shown += `${[type, url ?? language].filter(Boolean).join(':')}⟨`;
    shown += text.charAt(at);
  }
  return shown;
}

const AS_TYPED = [
  '__init__, src/__init__.py and __main__',
  'snake_case_name and MAX_SIZE_',
  'نام_فایل_من',
  '2*3*4 and *stars*',
  '2**3**4 and a ** b ** c',
  'x**2 + y**2, a**b + c**d',
  'f(**a, **b) in src/**/a and lib/**/b',
  'f(*args, **kwargs) and g(**kw)',
  'a||b||c, x || y || z',
  '**open _and `unclosed',
  '¯\\_(ツ)_/¯ -_- -_- ^_^ ^_^',
  '____ **** `` ```',
  '>_< and\n>5',
  'C:\\_old\\my_file and \\\\server\\share and \\[x\\]',
  'list[0](x) and [a](javascript:alert(1))',
  '<b>no</b> <img src=x> &amp;',
  '# no heading\n- no list\n1. nor this',
  '    if x:\n        y()',
  'run setup.py, see photos.zip',
  'README.md main.rs build.sh clip.mov libc.so index.html user.name user.id v1.2.3',
  'Done.It works',
  'https://example.org/\u202egnp.exe',
  'javascript:alert(1) data:text/html,x file:///etc/hosts',
  'and/or /usr/bin 1/2 #1 C# a@b',
];

export const CASES: [typed: string, read: string][] = [
  ...AS_TYPED.map((typed): [string, string] => [typed, typed]),

  ['**a** _b_ ~~c~~ ||d|| `e`', 'bold⟨a⟩ italic⟨b⟩ strikethrough⟨c⟩ spoiler⟨d⟩ code⟨e⟩'],
  ['**a _b_ `c`**', 'bold⟨a italic⟨b⟩ code⟨c⟩⟩'],
  ['_**both**_, **_both_**', 'bold⟨italic⟨both⟩⟩, bold⟨italic⟨both⟩⟩'],
  ['این **مهم** و _می\u200cروم_ است', 'این bold⟨مهم⟩ و italic⟨می\u200cروم⟩ است'],
  ['😀 **a** «_b_»', '😀 bold⟨a⟩ «italic⟨b⟩»'],
  ['al**ready** un**believ**able', 'albold⟨ready⟩ unbold⟨believ⟩able'],
  ['_a snake_case word_', 'italic⟨a snake_case word⟩'],
  ['_one\ntwo_ **three\nfour**', 'italic⟨one\ntwo⟩ bold⟨three\nfour⟩'],
  ['al\u2062_ready\u2063_ \u2062__now\u2063__', 'alitalic⟨ready⟩ underline⟨now⟩'],
  ['\\*\\*a\\*\\* \\_b_ \\`c` \\||d||', '**a** _b_ `c` ||d||'],
  ['\\> a \\[b](example.org)', '> a [b](url⟨example.org⟩)'],

  ['`**a** @sara example.org \\_`', 'code⟨**a** @sara example.org \\_⟩'],
  ['`` `a` ``', 'code⟨`a`⟩'],
  ['see\n```js\nlet a_b = `c`;\n```\nok', 'see\npre:js⟨let a_b = `c`;⟩\nok'],
  ['```\n    if x:\n        y()\n```', 'pre⟨    if x:\n        y()⟩'],
  ['```c++\r\n> @sara\r\n```', 'pre:c++⟨> @sara⟩'],
  ['```one\ntwo```', 'pre⟨one\ntwo⟩'],
  ['``` js\na\n```', 'pre:js⟨a⟩'],
  ['1.\n  ```sh\n  ls\n  ```', '1.\n  pre:sh⟨  ls⟩'],
  ['`a\u2062b` ¿_qué_?', 'code⟨ab⟩ ¿italic⟨qué⟩?'],
  ['````\n```\n````', 'pre⟨```⟩'],
  ['> one\n>\n> **two**\nthree', 'blockquote⟨one\n\nbold⟨two⟩⟩\nthree'],
  ['> see\n> ```sh\n> ls\n> ```', 'blockquote⟨see\npre:sh⟨ls⟩⟩'],

  ['[the **docs**](https://example.org/a_(b))', 'text_link:https://example.org/a_(b)⟨the bold⟨docs⟩⟩'],
  ['[https://example.com](https://example.org)', 'text_link:https://example.org⟨https://example.com⟩'],
  ['[site](example.org)', 'text_link:https://example.org⟨site⟩'],
  ['“https://example.org/a”', '“url⟨https://example.org/a⟩”'],
  [
    '«https://example.org/a»، https://example.org/a؟',
    '«url⟨https://example.org/a⟩»، url⟨https://example.org/a⟩؟',
  ],
  [
    'https://example.org/a… https://example.org/a...',
    'url⟨https://example.org/a⟩… url⟨https://example.org/a⟩...',
  ],
  ['https://example.org/a،بعد', 'url⟨https://example.org/a⟩،بعد'],
  ['请看https://example.org/a。谢谢', '请看url⟨https://example.org/a⟩。谢谢'],
  [
    'https://example.org/a—or https://example.org/a❤️',
    'url⟨https://example.org/a⟩—or url⟨https://example.org/a⟩❤️',
  ],
  [
    'https://example.org/1914–18– https://example.org/a｡',
    'url⟨https://example.org/1914–18⟩– url⟨https://example.org/a⟩｡',
  ],
  [
    'https://example.orgرا https://example.orgを見て',
    'url⟨https://example.org⟩را url⟨https://example.org⟩を見て',
  ],
  ['(https://example.org/wiki/Tea_(meal)).', '(url⟨https://example.org/wiki/Tea_(meal)⟩).'],
  ['https://example.org/ویکی/کتاب\u200cها و', 'url⟨https://example.org/ویکی/کتاب\u200cها⟩ و'],
  ['https://example.org/_a_/**b**/c?d=e_#f', 'url⟨https://example.org/_a_/**b**/c?d=e_#f⟩'],
  [
    '**https://example.org/a** _https://example.org/b_c_',
    'bold⟨url⟨https://example.org/a⟩⟩ italic⟨url⟨https://example.org/b_c⟩⟩',
  ],
  [
    'example.org, www.example.zip and docs.rs/serde.',
    'url⟨example.org⟩, url⟨www.example.zip⟩ and url⟨docs.rs/serde⟩.',
  ],
  ['HTTP://localhost:3000 münchen.de', 'url⟨HTTP://localhost:3000⟩ url⟨münchen.de⟩'],
  ['me.too+x@example.org.', 'email⟨me.too+x@example.org⟩.'],

  ['_@sara_ و @Sara، @_bob_', 'italic⟨mention⟨@sara⟩⟩ و mention⟨@Sara⟩، mention⟨@_bob_⟩'],
  [
    'https://example.org/@sara example.org/?to=@sara',
    'url⟨https://example.org/@sara⟩ url⟨example.org/?to=@sara⟩',
  ],
  ['#news #خبر_فوری #کتاب\u200cها.', 'hashtag⟨#news⟩ hashtag⟨#خبر_فوری⟩ hashtag⟨#کتاب\u200cها⟩.'],
  ['/start now, /help@echo_bot', 'bot_command⟨/start⟩ now, bot_command⟨/help@echo_bot⟩'],
];
