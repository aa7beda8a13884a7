import type { Outputs } from '@payam/client';
import { useNavigate } from '@solidjs/router';
import { Match, Switch, type JSX } from 'solid-js';
import page from '../auth/AuthPage.module.css';
import { AuthPage } from '../auth/AuthPage.tsx';
import { isFailure } from '../locales/index.ts';
import { t } from '../locales/people/invitations.ts';
import { claimBrowser } from '../session/account.ts';
import { payam } from '../session/payam.ts';
import { Button } from '../ui/buttons/Button.tsx';
import { Pending } from '../ui/loading/Pending.tsx';
import { createQuery } from '../ui/loading/query.ts';

type Checked = Outputs['invitations']['check'] & {
  /** Uses the code on the account that is signed in here, if one is. */
  accept?: () => Promise<void>;
};

interface CheckedCodeProps {
  code: string;
  kind: Checked['kind'];
  dead: { title: string; text: string };
  children: (checked: Checked) => JSX.Element;
}

/** Says that a link is dead before anyone fills in a form for it. */
export function CheckedCode(props: CheckedCodeProps): JSX.Element {
  const navigate = useNavigate();
  const query = createQuery(async (): Promise<Checked> => {
    const code = props.code;
    const [checked, me] = await Promise.all([
      payam.api.invitations.check.mutate({ code }),
      payam.api.users.me.query().catch(() => undefined),
    ]);
    if (!me) return checked;
    return {
      ...checked,
      accept: () => payam.api.invitations.accept.mutate({ code }).then(() => claimBrowser(me.id)),
    };
  });
  const isDead = (): boolean => {
    const error = query.error();
    if (isFailure(error)) return error.reason === 'invitation_invalid';
    return (query.data()?.kind ?? props.kind) !== props.kind;
  };

  return (
    <Switch
      fallback={
        <main class={`${page.page} tiled`}>
          <Pending query={query} />
        </main>
      }
    >
      <Match when={isDead()}>
        <AuthPage title={props.dead.title} text={props.dead.text}>
          <Button onClick={() => navigate('/')}>{t('invited.continue')}</Button>
        </AuthPage>
      </Match>
      <Match when={query.data()} keyed>
        {(checked) => props.children(checked)}
      </Match>
    </Switch>
  );
}
