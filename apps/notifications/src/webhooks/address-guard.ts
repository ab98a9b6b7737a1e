import { isIP } from 'node:net';
import { isAddressOrRange, type Variables } from '@wallet/platform';
import ipaddr from 'ipaddr.js';

type Address = ipaddr.IPv4 | ipaddr.IPv6;
type Range = [Address, number];

const HOST_NAME = /^(?![\d.]+$)[\w-]+(\.[\w-]+)*$/;
const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3');
/** Azure serves each machine's own configuration at an address that looks public. */
const AZURE_PLATFORM = '168.63.129.16';

function rangeOf(text: string): Range {
  if (text.includes('/')) return ipaddr.parseCIDR(text);
  const address = ipaddr.process(text);
  return [address, address.kind() === 'ipv4' ? 32 : 128];
}

const isWithin = (address: Address, [base, bits]: Range): boolean =>
  base.kind() === address.kind() && address.match(base, bits);

const isPublic = (address: Address): boolean =>
  address.range() === 'unicast' &&
  (address.kind() === 'ipv4'
    ? address.toString() !== AZURE_PLATFORM
    : isWithin(address, GLOBAL_IPV6));

/** Decides where a webhook may go: to the public internet, and to what the operator has allowed. */
export class AddressGuard {
  private readonly names: readonly string[];
  private readonly ranges: readonly Range[];

  constructor(allowed: readonly string[]) {
    this.names = allowed.map((name) => name.toLowerCase());
    this.ranges = allowed.filter(isAddressOrRange).map(rangeOf);
  }

  static from(variables: Variables): AddressGuard {
    return new AddressGuard(
      variables.list(
        'WALLET_WEBHOOK_ALLOW_HOSTS',
        'host names, IP addresses or CIDR ranges',
        (item) => isAddressOrRange(item) || HOST_NAME.test(item),
      ),
    );
  }

  /** Whether to connect to `address`, which `host` resolved to. */
  permits(host: string, address: string): boolean {
    if (this.names.includes(host)) return true;
    if (!ipaddr.isValid(address)) return false;
    const parsed = ipaddr.process(address);
    return isPublic(parsed) || this.ranges.some((range) => isWithin(parsed, range));
  }

  /** Judges a URL whose host is an address. A name is judged when it is resolved. */
  refusesOutright({ hostname }: URL): boolean {
    const host = hostname.replace(/^\[|\]$/g, '');
    return isIP(host) !== 0 && !this.permits(host, host);
  }
}
