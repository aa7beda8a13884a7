import { useNavigate } from '@solidjs/router';

/**
 * Goes up to a parent screen. When the user came from there this is the browser's own Back,
 * so that the phone's back gesture does not then reopen what was just closed.
 */
export function useBack(): (to: string) => void {
  const navigate = useNavigate();
  return (to) => {
    if (previousUrl() === location.origin + to) history.back();
    else navigate(to, { replace: true });
  };
}

function previousUrl(): string | null | undefined {
  if (!('navigation' in window)) return undefined;
  return navigation.entries()[(navigation.currentEntry?.index ?? 0) - 1]?.url;
}
