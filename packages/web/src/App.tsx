import { Route, Router } from '@solidjs/router';
import { lazy, type JSX, type ParentProps } from 'solid-js';
import { SignedIn } from './frame/SignedIn.tsx';
import { Chats } from './home/Chats.tsx';
import { NotFound } from './shell/DeadEnds.tsx';
import { applyPreferences } from './shell/preferences.ts';
import { followKeyboard } from './shell/viewport.ts';
import { Announcements } from './ui/feedback/announce.tsx';
import { Toasts } from './ui/feedback/toast.tsx';
import { Deferred } from './ui/loading/Deferred.tsx';
import { Overlays } from './ui/overlays/overlays.tsx';

export function App(): JSX.Element {
  applyPreferences();
  followKeyboard();
  return (
    <Router root={Root}>
      <Route path="/login" component={lazy(() => import('./auth/Login.tsx'))} />
      <Route path="/login/oidc" component={lazy(() => import('./auth/OidcReturn.tsx'))} />
      <Route path="/register" component={lazy(() => import('./auth/Register.tsx'))} />
      <Route path="/logout" component={lazy(() => import('./auth/Logout.tsx'))} />
      <Route path={['/recover', '/recover-password']} component={lazy(() => import('./auth/Recover.tsx'))} />
      <Route path="/setup" component={lazy(() => import('./setup/Setup.tsx'))} />
      <Route path="/invite/:code" component={lazy(() => import('./invitations/Invited.tsx'))} />
      <Route path="/join/:code" component={lazy(() => import('./invites/Join.tsx'))} />
      <Route path="/anonymous/:step?" component={lazy(() => import('./anonymous/Anonymous.tsx'))} />
      <Route component={SignedIn}>
        <Route component={Chats}>
          <Route path={['/', '/chats/:chat_id']} matchFilters={{ chat_id: /^[1-9]\d{0,14}$/ }} />
        </Route>
        <Route path="/contacts" component={lazy(() => import('./contacts/Contacts.tsx'))} />
        <Route
          path={['/directory', '/:handle']}
          matchFilters={{ handle: /^(@|%40)./ }}
          component={lazy(() => import('./directory/Directory.tsx'))}
        />
        <Route path="/settings/:page?" component={lazy(() => import('./settings/Settings.tsx'))} />
        <Route path="/services/*page" component={lazy(() => import('./services/Services.tsx'))} />
        <Route path="/welcome" component={lazy(() => import('./setup/Welcome.tsx'))} />
        <Route path="/admin/:page?" component={lazy(() => import('./admin/Admin.tsx'))} />
      </Route>
      <Route path="*" component={NotFound} />
    </Router>
  );
}

function Root(props: ParentProps): JSX.Element {
  return (
    <>
      <Deferred>{props.children}</Deferred>
      <Overlays />
      <Toasts />
      <Announcements />
    </>
  );
}
