import type { Outputs } from '@payam/client';

const KEY = 'oidc_flow';

/** What this tab went to the provider for. */
export interface Errand {
  purpose: 'login' | 'link' | 'confirm';
  /** The page to go on to. */
  next: string;
  invitation?: string;
}

/** The flow's secret stays in this tab, so an answer that another browser asked for signs nobody in here. */
export function goToProvider({ url, flow }: Outputs['oidc']['beginLogin'], errand: Errand): void {
  sessionStorage.setItem(KEY, JSON.stringify({ ...errand, flow }));
  location.assign(url);
}

export function takeErrand(): (Errand & { flow: string }) | undefined {
  const stored = sessionStorage.getItem(KEY);
  sessionStorage.removeItem(KEY);
  return stored ? (JSON.parse(stored) as Errand & { flow: string }) : undefined;
}
