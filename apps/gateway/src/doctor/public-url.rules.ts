import { type CheckResult, findingsOf } from '@wallet/contracts';
import type { Config } from '@wallet/platform';

const { ok, warning, problem } = findingsOf('public_url');

/** What came of asking for the store's health at its public URL. */
export type Probe =
  | { readonly result: 'store' }
  | { readonly result: 'other'; readonly status: number }
  | { readonly result: 'failed'; readonly code: string };

type Address = Pick<Config, 'publicUrl' | 'localUrl' | 'isLoopbackOnly' | 'trustedProxies'>;

const SET_URL = 'Set WALLET_PUBLIC_URL to the https:// address at which customers reach the store.';

function addressFault(
  { publicUrl, localUrl, isLoopbackOnly, trustedProxies }: Address,
  origin: string,
): CheckResult | undefined {
  if (isLoopbackOnly)
    return warning(`Links in mails lead to ${origin}, which works only on this machine.`, SET_URL);
  if (publicUrl === localUrl)
    return problem(`Links in mails lead to ${origin}, where the server itself listens.`, SET_URL);
  if (!publicUrl.startsWith('https:'))
    return problem(
      `${origin} has no TLS, so passwords and keys cross the network in the clear.`,
      `Put a proxy with TLS in front. ${SET_URL}`,
    );
  if (trustedProxies.length === 0)
    return warning(
      "No proxy is trusted, so all visitors share the proxy's address and its rate limit.",
      "Put the proxy's address in WALLET_TRUSTED_PROXIES.",
    );
  return undefined;
}

function probeFault(probe: Probe, origin: string): CheckResult | undefined {
  if (probe.result === 'store') return undefined;
  if (probe.result === 'other')
    return problem(
      `${origin} answers /healthz with ${probe.status}, and not as the store does.`,
      'Check that the store is running, and that the proxy passes every path on to it.',
    );
  if (/CERT|SIGNATURE/.test(probe.code))
    return problem(
      `The certificate of ${origin} is not accepted (${probe.code}).`,
      'Give the proxy a current certificate for that name, with its whole chain.',
    );
  // Some networks do not let a machine reach its own public address.
  return warning(
    `${origin} cannot be reached from the store's own machine (${probe.code}).`,
    'Open it from elsewhere. If that fails too, check that the store is running, and then DNS, the firewall and the proxy.',
  );
}

export function publicUrlFindings(address: Address, probe: Probe): CheckResult[] {
  // The rest of the URL could hold a password.
  const { origin } = new URL(address.publicUrl);
  const faults = [addressFault(address, origin), probeFault(probe, origin)].filter(
    (fault) => fault !== undefined,
  );
  return faults.length > 0 ? faults : [ok(`The store answers at ${origin}.`)];
}
