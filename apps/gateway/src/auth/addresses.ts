import { isIP } from 'node:net';
import type { Config } from '@wallet/platform';
import type { FastifyRequest } from 'fastify';
import ipaddr from 'ipaddr.js';

/** Whether an address is one of WALLET_TRUSTED_PROXIES; false if there are none. */
export function trustedProxies(config: Config): false | ((address: string) => boolean) {
  const ranges = config.trustedProxies.map((text): ReturnType<typeof ipaddr.parseCIDR> => {
    if (text.includes('/')) return ipaddr.parseCIDR(text);
    const address = ipaddr.process(text);
    return [address, address.kind() === 'ipv4' ? 32 : 128];
  });
  if (ranges.length === 0) return false;
  return (text) => {
    if (!ipaddr.isValid(text)) return false;
    const address = ipaddr.process(text);
    return ranges.some(
      ([base, bits]) => base.kind() === address.kind() && address.match(base, bits),
    );
  };
}

/** The caller's address in one spelling. A forwarded one that is no address is not believed. */
export function addressOf({ ip, socket }: FastifyRequest): string {
  // Some proxies add the client's port.
  const [, v6, v4] = /^\[(.+)\](?::\d+)?$|^([\d.]+):\d+$/.exec(ip) ?? [];
  const text =
    [v6 ?? v4 ?? ip, socket.remoteAddress].find((each) => each && isIP(each)) ?? '0.0.0.0';
  return text.includes(':') ? ipaddr.process(text.replace(/%.*/, '')).toString() : text;
}

/** One IPv6 customer commands a whole /64, so that is what a limit counts. */
export const networkOf = (address: string): string =>
  address.includes(':') ? ipaddr.IPv6.parse(address).parts.slice(0, 4).join(':') : address;
