import { createHmac, randomBytes } from 'node:crypto';

const PREFIX = 'whsec_';

export interface Message {
  readonly id: string;
  readonly body: string;
}

export const newSecret = (): string => PREFIX + randomBytes(32).toString('base64');

/** The standard's key: the bytes that a `whsec_` secret encodes, or else the secret's own. */
export const keyOf = (secret: string): Buffer =>
  secret.startsWith(PREFIX)
    ? Buffer.from(secret.slice(PREFIX.length), 'base64')
    : Buffer.from(secret);

/** Receivers' libraries could not decode such a secret, or would decode it differently. */
export const isMalformed = (secret: string): boolean =>
  secret.startsWith(PREFIX) && PREFIX + keyOf(secret).toString('base64') !== secret;

/** The current secret comes first. Only the standard's header has room for more than one. */
export function signatureHeaders(
  { id, body }: Message,
  secrets: readonly [string, ...string[]],
  unixSeconds: number,
): Record<string, string> {
  const sign = (secret: string): string =>
    createHmac('sha256', keyOf(secret)).update(`${id}.${unixSeconds}.${body}`).digest('base64');
  return {
    'X-WalletPro-Signature': createHmac('sha256', secrets[0]).update(body).digest('hex'),
    'webhook-id': id,
    'webhook-timestamp': String(unixSeconds),
    'webhook-signature': secrets.map((secret) => `v1,${sign(secret)}`).join(' '),
  };
}
