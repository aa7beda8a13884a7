import { lookup } from 'node:dns';
import type { LookupFunction } from 'node:net';
import ipaddr from 'ipaddr.js';
import { FetchFailure } from './failure.ts';

/** All of IPv6 that is given out for the Internet. Several ranges outside it wrap an IPv4 address. */
const GLOBAL_IPV6 = ipaddr.IPv6.parseCIDR('2000::/3');

/** False for private, loopback, link-local, shared, multicast and reserved addresses, and for what is no address. */
export function isPublicAddress(address: string): boolean {
  if (!ipaddr.isValid(address)) return false;
  const parsed = ipaddr.process(address);
  return parsed.range() === 'unicast' && (parsed.kind() === 'ipv4' || parsed.match(GLOBAL_IPV6));
}

/** Whether the operator has listed this host, by the name in the URL and perhaps with its port. */
export function isListed(url: URL, hosts: string[]): boolean {
  const port = url.port || (url.protocol === 'https:' ? 443 : 80);
  return hosts.includes(url.hostname) || hosts.includes(`${url.hostname}:${port}`);
}

/** The socket connects to the very addresses that were checked, so a second answer from DNS cannot differ. */
export const lookUpPublic: LookupFunction = (hostname, options, done) => {
  lookup(hostname, { ...options, all: true }, (error, found) => {
    if (error) {
      done(error, []);
      return;
    }
    const [first] = found;
    const allPublic = found.every(({ address }) => isPublicAddress(address));
    if (!first || !allPublic) done(new FetchFailure('private_address'), []);
    else if (options.all) done(null, found);
    else done(null, first.address, first.family);
  });
};
