import type { LookupAddress } from 'node:dns';
import { isIP } from 'node:net';
import {
  type Config,
  hostOf,
  isAddressOrRange,
  IsListOf,
  TlsRequired,
  TlsRule,
} from '@wallet/platform';
import ipaddr from 'ipaddr.js';

type Address = ipaddr.IPv4 | ipaddr.IPv6;
type Range = [Address, number];

const HOST_NAME = /^(?![\d.]+$)[\w-]+(\.[\w-]+)*$/;
const PRIVATE = 'The address is private, and is not in WALLET_WEBHOOK_ALLOW_HOSTS.';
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

class GuardVariables {
  @IsListOf(
    (item) => isAddressOrRange(item) || HOST_NAME.test(item),
    'host names, IP addresses or CIDR ranges',
  )
  WALLET_WEBHOOK_ALLOW_HOSTS: string[] = [];
}

/** Decides where a webhook may go: to the public internet, and to what the operator has allowed. */
export class AddressGuard {
  private readonly names: readonly string[];
  private readonly ranges: readonly Range[];

  constructor(
    allowed: readonly string[],
    private readonly tls = new TlsRule(),
  ) {
    this.names = allowed.map((name) => name.toLowerCase());
    this.ranges = allowed.filter(isAddressOrRange).map(rangeOf);
  }

  static from(config: Config): AddressGuard {
    return new AddressGuard(config.read(GuardVariables).WALLET_WEBHOOK_ALLOW_HOSTS);
  }

  /** Whether to connect to `address`, which `host` resolved to. */
  permits(host: string, address: string): boolean {
    if (this.names.includes(host)) return true;
    if (!ipaddr.isValid(address)) return false;
    const parsed = ipaddr.process(address);
    return isPublic(parsed) || this.ranges.some((range) => isWithin(parsed, range));
  }

  /** Checks a URL whose host is an IP address. A host name is checked when it is resolved. */
  refusesOutright(url: URL): boolean {
    const host = hostOf(url);
    return isIP(host) !== 0 && !this.permits(host, host);
  }

  /** Whether it is certain, without a look-up, that this URL could reach only public hosts in the clear. */
  lacksTls(url: URL): boolean {
    if (url.protocol !== 'http:') return false;
    const host = hostOf(url);
    if (isIP(host) !== 0) return this.tls.refusesOutright(host);
    return !this.names.includes(host) && this.ranges.length === 0;
  }

  /** Throws unless a URL whose host is an address may be sent to. Node does not look up such a host. */
  checkAddressIn(url: URL): void {
    if (this.refusesOutright(url)) throw new Error(PRIVATE);
    if (url.protocol === 'http:' && this.tls.refusesOutright(hostOf(url))) throw new TlsRequired();
  }

  /** Picks the permitted ones among the addresses of the URL's host, and throws if there are none. */
  choose(url: URL, found: readonly LookupAddress[]): LookupAddress[] {
    const permitted = found.filter(({ address }) => this.permits(hostOf(url), address));
    if (permitted.length === 0) throw new Error(PRIVATE);
    return url.protocol === 'http:' ? this.tls.privateAmong(permitted) : permitted;
  }
}
