import { useParams } from '@solidjs/router';
import { createMemo, For, Show, type Component, type JSX } from 'solid-js';
import { BackButton, PaneBody, PaneHeader } from '../ui/layout/Pane.tsx';
import { Row } from '../ui/layout/Row.tsx';
import { Deferred } from '../ui/loading/Deferred.tsx';
import { Panes } from './Panes.tsx';
import styles from './Sections.module.css';

interface Page {
  /** The last part of its URL. */
  path: string;
  title: () => string;
  icon: Component;
  /** May be lazy. */
  content: Component;
  /** For plots and long rows, which need more room than a form. */
  wide?: boolean;
  /** Leaves it out of the list. */
  hidden?: () => boolean;
}

export type Pages = [Page, ...Page[]];

interface SectionsProps {
  title: string;
  /** The route is `<path>/:page?`. */
  path: string;
  back: string;
  pages: Pages;
  above?: JSX.Element;
  below?: JSX.Element;
}

/** A list of pages, with the chosen one beside it. */
export function Sections(props: SectionsProps): JSX.Element {
  const params = useParams();
  const chosen = createMemo(() => props.pages.find(({ path }) => path === params.page));
  const page = createMemo(() => chosen() ?? props.pages[0]);

  const list = (
    <>
      <PaneHeader>
        <BackButton to={props.back} />
        <h1>{props.title}</h1>
      </PaneHeader>
      <PaneBody>
        {props.above}
        <div class={styles.pages}>
          <For each={props.pages.filter(({ hidden }) => !hidden?.())}>
            {(each) => (
              <Row
                href={`${props.path}/${each.path}`}
                start={<each.icon />}
                title={each.title()}
                aria-current={each === page() ? 'page' : undefined}
              />
            )}
          </For>
        </div>
        {props.below}
      </PaneBody>
    </>
  );

  return (
    <Panes label={props.title} list={list} open={!!chosen()}>
      <PaneHeader>
        <BackButton to={props.path} phoneOnly />
        <h2>{page().title()}</h2>
      </PaneHeader>
      <Show when={page()} keyed>
        {(shown) => (
          <div class={styles.scroller}>
            <div class={styles.page} data-wide={shown.wide ? '' : undefined}>
              <Deferred>
                <shown.content />
              </Deferred>
            </div>
          </div>
        )}
      </Show>
    </Panes>
  );
}
