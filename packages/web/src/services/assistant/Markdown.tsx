import { safeUrl } from '@payam/client';
import { Lexer, type MarkedToken, type Token, type Tokens } from 'marked';
import { createMemo, For, Index, type JSX } from 'solid-js';
import { Dynamic } from 'solid-js/web';
import { textDirection } from '../../locales/core/direction.ts';
import { CodeBlock } from '../../messages/CodeBlock.tsx';
import { Link } from '../../messages/Link.tsx';
import text from '../../messages/Text.module.css';
import styles from './Markdown.module.css';

/** Models write GitHub's Markdown. It is drawn from tokens, so that nothing in it is ever read as HTML. */
export function Markdown(props: { source: string }): JSX.Element {
  const blocks = createMemo(() => Lexer.lex(props.source, { gfm: true, breaks: true }));
  return (
    <div class={styles.markdown}>
      <Index each={blocks()}>
        {(block) => {
          // As an answer grows, only its last block is drawn again.
          const settled = createMemo(block, undefined, { equals: (a, b) => a.raw === b.raw });
          return <>{draw(settled())}</>;
        }}
      </Index>
    </div>
  );
}

const drawAll = (tokens: Token[]): JSX.Element => tokens.map(draw);

function draw(unknown: Token): JSX.Element {
  const token = unknown as MarkedToken;
  switch (token.type) {
    case 'paragraph':
      return <p dir={textDirection(token.text)}>{drawAll(token.tokens)}</p>;
    case 'heading':
      // The page has the first two levels.
      return (
        <Dynamic component={`h${Math.min(6, token.depth + 2)}`} dir={textDirection(token.text)}>
          {drawAll(token.tokens)}
        </Dynamic>
      );
    case 'blockquote':
      return (
        <blockquote class={text.quote} dir={textDirection(token.text)}>
          {drawAll(token.tokens)}
        </blockquote>
      );
    case 'code':
      return (
        <CodeBlock code={token.text} language={token.lang?.split(/\s/)[0]} tabindex={0}>
          {token.text}
        </CodeBlock>
      );
    case 'list':
      return (
        <Dynamic
          component={token.ordered ? 'ol' : 'ul'}
          start={token.start || undefined}
          dir={textDirection(token.raw)}
        >
          {drawAll(token.items)}
        </Dynamic>
      );
    case 'list_item':
      return <li>{drawAll(token.tokens)}</li>;
    case 'checkbox':
      return token.checked ? '☑ ' : '☐ ';
    case 'table':
      return drawTable(token);
    case 'hr':
      return <hr />;
    case 'strong':
      return <strong>{drawAll(token.tokens)}</strong>;
    case 'em':
      return <em>{drawAll(token.tokens)}</em>;
    case 'del':
      return <s>{drawAll(token.tokens)}</s>;
    case 'codespan':
      return (
        <code class={text.code} dir="auto">
          {token.text}
        </code>
      );
    case 'link':
    case 'image':
      return drawLink(token);
    case 'br':
      return <br />;
    case 'html':
      // The only way to break a line in a table's cell.
      return /^<br ?\/?>$/i.test(token.raw) ? <br /> : <span class={styles.literal}>{token.raw}</span>;
    case 'text':
      return token.tokens ? drawAll(token.tokens) : withCharacters(token.text);
    case 'escape':
      return token.text;
    case 'space':
    case 'def':
      return undefined;
  }
}

/** A picture is a link too, so that an answer cannot make the browser contact another host. */
function drawLink(token: Tokens.Link | Tokens.Image): JSX.Element {
  const href = safeUrl(token.href)?.href;
  const label = token.text ? drawAll(token.tokens) : token.href;
  return href ? (
    <Link href={href} named={token.text !== token.href} tabindex={0}>
      {label}
    </Link>
  ) : (
    label
  );
}

function drawTable(table: Tokens.Table): JSX.Element {
  const drawRow = (cells: Tokens.TableCell[]): JSX.Element => (
    <tr>
      <For each={cells}>
        {(cell) => (
          <Dynamic component={cell.header ? 'th' : 'td'} data-align={cell.align}>
            {drawAll(cell.tokens)}
          </Dynamic>
        )}
      </For>
    </tr>
  );
  return (
    <div
      class={styles.table}
      tabindex={0}
      dir={textDirection(table.header.map((cell) => cell.text).join(' '))}
    >
      <table>
        <thead>{drawRow(table.header)}</thead>
        <tbody>{table.rows.map(drawRow)}</tbody>
      </table>
    </div>
  );
}

/** Turns `&amp;` and its like into the characters that they stand for. */
function withCharacters(written: string): string {
  return written.replace(
    /&#?\w+;/g,
    (name) => new DOMParser().parseFromString(name, 'text/html').body.textContent,
  );
}
