import { type Clock, MINUTE } from './clock';
import type { Keyring } from './keyring';

/** How the `wallet` command names its proof in the Authorization header. */
export const LOCAL_PROOF_SCHEME = 'Wallet-CLI';

const PURPOSE = 'command line';

/** Shows for one minute that its maker holds the store's secret. */
export function issueLocalProof(keyring: Keyring, clock: Clock): string {
  const issuedAt = String(clock.date().getTime());
  return `${issuedAt}.${keyring.sign(PURPOSE, issuedAt)}`;
}

/** Only the current secret counts: an older one may have been replaced because it leaked. */
export function isLocalProof(token: string, keyring: Keyring, clock: Clock): boolean {
  const [issuedAt = '', signature = ''] = token.split('.');
  return (
    Math.abs(clock.date().getTime() - Number(issuedAt)) <= MINUTE &&
    signature.startsWith(keyring.current.id) &&
    keyring.verify(PURPOSE, issuedAt, signature)
  );
}
