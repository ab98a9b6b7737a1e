import { lookup, type LookupAddress } from 'node:dns';
import { Agent, type ClientRequestArgs } from 'node:http';
import {
  createConnection,
  isIP,
  type LookupFunction,
  type Socket,
  type TcpNetConnectOpts,
} from 'node:net';
import ipaddr from 'ipaddr.js';

const LOOPBACK_RANGES = ['loopback'];
/** Overlay networks such as Tailscale use the carrier-grade range. */
const PRIVATE_RANGES = [
  ...LOOPBACK_RANGES,
  'private',
  'uniqueLocal',
  'linkLocal',
  'carrierGradeNat',
  'unspecified',
];

const isIn = (ranges: readonly string[], address: string): boolean =>
  ipaddr.isValid(address) && ranges.includes(ipaddr.process(address).range());

export const isLoopbackAddress = (address: string): boolean => isIn(LOOPBACK_RANGES, address);

/** A URL's host name or address, without the brackets around IPv6. */
export const hostOf = ({ hostname }: URL): string => hostname.replace(/^\[|\]$/g, '');

/** Nothing was sent, because it would have crossed the internet unencrypted. */
export class TlsRequired extends Error {
  override readonly name = 'TlsRequired';

  constructor() {
    super('The host is public, so nothing is sent to it over http://. Change its URL to https://.');
  }
}

/**
 * A socket that is given this lookup connects only to the addresses that `choose` returns, so a name
 * cannot change between the check and the connection. `choose` throws if none will do.
 */
export const filteredLookup =
  (choose: (found: LookupAddress[], host: string) => LookupAddress[]): LookupFunction =>
  (host, options, done) =>
    lookup(host, { ...options, all: true }, (error, found) => {
      if (error) return done(error, []);
      let chosen: LookupAddress[];
      try {
        chosen = choose(found, host);
      } catch (refusal) {
        return done(refusal as Error, []);
      }
      const [first] = chosen;
      if (options.all || !first) done(null, chosen);
      else done(null, first.address, first.family);
    });

/** Whatever the store sends needs TLS, unless the address that it connects to is private. */
export class TlsRule {
  /** Specs leave ranges out, so that a server of their own stands in for a public one. */
  constructor(private readonly privateRanges: readonly string[] = PRIVATE_RANGES) {}

  allowsCleartext(address: string): boolean {
    return isIn(this.privateRanges, address);
  }

  /** Judges a host that is an address, which Node does not look up. A name is judged by `privateAmong`. */
  refusesOutright(host: string): boolean {
    return isIP(host) !== 0 && !this.allowsCleartext(host);
  }

  privateAmong(found: readonly LookupAddress[]): LookupAddress[] {
    const allowed = found.filter(({ address }) => this.allowsCleartext(address));
    if (allowed.length === 0) throw new TlsRequired();
    return allowed;
  }

  /** For http:// requests. One to a public host fails with `TlsRequired`, before any connection. */
  httpAgent(): Agent {
    return new PrivateAgent(this);
  }
}

class PrivateAgent extends Agent {
  constructor(private readonly rule: TlsRule) {
    super();
  }

  override createConnection(
    options: ClientRequestArgs,
    done?: (error: Error, socket: never) => void,
  ): Socket | undefined {
    if (this.rule.refusesOutright(options.host ?? ''))
      return void done?.(new TlsRequired(), undefined as never);
    const privateLookup = filteredLookup((found) => this.rule.privateAmong(found));
    return createConnection({ ...(options as TcpNetConnectOpts), lookup: privateLookup });
  }
}
