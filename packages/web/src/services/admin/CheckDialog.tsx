import { Match, Show, Switch, type JSX } from 'solid-js';
import { isolate } from '../../locales/core/direction.ts';
import { isFailure } from '../../locales/index.ts';
import { t } from '../../locales/services/admin.ts';
import { useSession } from '../../session/index.ts';
import { Button } from '../../ui/buttons/Button.tsx';
import { Notice } from '../../ui/feedback/Notice.tsx';
import { Spinner } from '../../ui/feedback/Spinner.tsx';
import { refusalText } from '../../ui/forms/refusal.ts';
import { createQuery } from '../../ui/loading/query.ts';
import { Dialog, DialogActions } from '../../ui/overlays/Dialog.tsx';

export function CheckDialog(props: { gateway_id: number; name: string; onClose: () => void }): JSX.Element {
  const { gateways } = useSession().payam.api.services.admin;
  const check = createQuery((signal) => gateways.check.mutate({ gateway_id: props.gateway_id }, { signal }));
  const cause = (): string => {
    const error = check.error();
    return isFailure(error) ? error.message : '';
  };
  return (
    <Dialog title={isolate(props.name)} onClose={props.onClose}>
      <Switch>
        <Match when={check.loading()}>
          <Spinner />
        </Match>
        <Match when={check.error()}>
          <Notice danger>
            {refusalText(check.error())}
            <br />
            {/* The server's own words, which alone name the cause. */}
            <bdi lang="en">{cause()}</bdi>
          </Notice>
        </Match>
        <Match when={check.data()}>
          {(found) => (
            <>
              <p role="alert">
                <strong>{t('check.ok')}</strong>{' '}
                <Show when={found().models.length}>
                  {t('check.listed', { models: found().models.join(', ') })}
                </Show>
              </p>
              <Show when={found().missing.length}>
                <Notice>{t('check.missing', { models: found().missing.join(', ') })}</Notice>
              </Show>
            </>
          )}
        </Match>
      </Switch>
      <DialogActions>
        <Button variant="secondary" onClick={check.reload}>
          {t('check')}
        </Button>
      </DialogActions>
    </Dialog>
  );
}
