/** The push services of Chrome, Firefox, Safari and Edge. */
const KNOWN_HOSTS = [
  'fcm.googleapis.com',
  'jmt17.google.com',
  '*.push.services.mozilla.com',
  '*.push.apple.com',
  '*.notify.windows.com',
];

/**
 * Users supply endpoints and the server posts to them, so only these are accepted. The URL must be in its
 * canonical form, so that no other parser can read another host from it.
 */
export function isPushEndpoint(endpoint: string, moreHosts: string[]): boolean {
  const host = /^https:\/\/([a-z\d.-]+(?::\d+)?)\/[!-~]*$/.exec(endpoint)?.[1];
  if (!host || !URL.canParse(endpoint)) return false;
  return [...KNOWN_HOSTS, ...moreHosts].some((known) =>
    known.startsWith('*.') ? host.endsWith(known.slice(1)) : host === known,
  );
}
