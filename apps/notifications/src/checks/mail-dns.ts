import { NODATA, NOTFOUND, Resolver } from 'node:dns/promises';
import { isIP } from 'node:net';
import { Injectable } from '@nestjs/common';
import type { CheckResult, MailProvider } from '@wallet/contracts';
import { Config, IsListOf, Satisfies, SECOND } from '@wallet/platform';
import {
  dkimFinding,
  dmarcFinding,
  dmarcNames,
  type Records,
  selectorsToTry,
  spfFinding,
} from './mail-dns.rules';

/** `10.0.0.2`, `10.0.0.2:5353`, `::1` or `[::1]:5353`. */
function isServerAddress(text: string): boolean {
  const [, v6, v4, port] = /^(?:\[(.+)\]|([\d.]+)):(\d+)$/.exec(text) ?? [];
  if (!port) return isIP(text) !== 0;
  return isIP(v6 ?? v4 ?? '') !== 0 && Number(port) > 0 && Number(port) < 2 ** 16;
}

class DnsVariables {
  @IsListOf(isServerAddress, 'IP addresses, each with or without a port')
  WALLET_DNS_SERVERS: string[] = [];
  @Satisfies((text) => /^[\w-]{1,63}(\.[\w-]{1,63})*$/.test(text), 'a selector, such as s1')
  WALLET_DKIM_SELECTOR?: string;
}

/** Looks up the records by which receivers judge the store's mail. */
@Injectable()
export class MailDns {
  private readonly given: DnsVariables;

  constructor(config: Config) {
    this.given = config.read(DnsVariables);
  }

  async check(domain: string, provider: MailProvider): Promise<CheckResult[]> {
    const { WALLET_DNS_SERVERS: servers, WALLET_DKIM_SELECTOR: selector } = this.given;
    // A resolver caches answers, and an operator checks again just after changing a record.
    const resolver = new Resolver({ timeout: SECOND, tries: 2 });
    if (servers.length > 0) resolver.setServers(servers);
    const lookUp = (name: string): Promise<Records> =>
      resolver.resolveTxt(name).then(
        (records) => records.map((pieces) => pieces.join('')),
        ({ code }: NodeJS.ErrnoException) => (code === NODATA || code === NOTFOUND ? [] : null),
      );

    const [spf, dkim, dmarc] = await Promise.all([
      lookUp(domain),
      Promise.all(
        selectorsToTry(provider, selector).map(
          async (name) => [name, await lookUp(`${name}._domainkey.${domain}`)] as const,
        ),
      ),
      Promise.all(dmarcNames(domain).map(lookUp)),
    ]);
    return [
      spfFinding(domain, spf),
      dkimFinding(domain, new Map(dkim)),
      dmarcFinding(domain, dmarc),
    ];
  }
}
