import { type Clock, MINUTE } from './clock';
import { type Keyring, randomToken } from './keyring';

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

/** The command sends its challenge in this header, and the server its answer. */
export const CHALLENGE_HEADER = 'x-wallet-challenge';

/** Signed, so that no stranger gets an answer against which to test guesses at the secret. */
export function issueChallenge(keyring: Keyring): string {
  const nonce = randomToken();
  return `${nonce}.${keyring.sign('challenge', nonce)}`;
}

/**
 * Shows that the server on this port holds the store's secret. With the port in it, a stranger on
 * another port gains nothing by passing the challenge on to the real server.
 */
export function answerTo(challenge: string, keyring: Keyring, port: number): string | undefined {
  const [nonce = '', signature = ''] = challenge.split('.');
  if (!keyring.verify('challenge', nonce, signature)) return undefined;
  return keyring.sign('server', `${port} ${nonce}`);
}
