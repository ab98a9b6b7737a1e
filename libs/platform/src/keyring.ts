import {
  createCipheriv,
  createDecipheriv,
  createHmac,
  hash,
  hkdfSync,
  randomBytes,
  timingSafeEqual,
} from 'node:crypto';

const IV_BYTES = 12;
const TAG_BYTES = 16;

/** AES-256-GCM, laid out as IV, ciphertext, tag. */
export function encrypt(key: Buffer, plain: Buffer): Buffer {
  const iv = randomBytes(IV_BYTES);
  const cipher = createCipheriv('aes-256-gcm', key, iv);
  return Buffer.concat([iv, cipher.update(plain), cipher.final(), cipher.getAuthTag()]);
}

export function decrypt(key: Buffer, sealed: Buffer): Buffer {
  const iv = sealed.subarray(0, IV_BYTES);
  const decipher = createDecipheriv('aes-256-gcm', key, iv, { authTagLength: TAG_BYTES });
  decipher.setAuthTag(sealed.subarray(-TAG_BYTES));
  return Buffer.concat([decipher.update(sealed.subarray(IV_BYTES, -TAG_BYTES)), decipher.final()]);
}

/** Unkeyed SHA-256: enough for storing random tokens, never for anything guessable. */
export const digest = (text: string): string => hash('sha256', text, 'base64url');

export const randomToken = (bytes = 32): string => randomBytes(bytes).toString('base64url');

/** Compares in constant time. */
export function sameText(a: string, b: string): boolean {
  const [left, right] = [Buffer.from(a), Buffer.from(b)];
  return left.length === right.length && timingSafeEqual(left, right);
}

const ID_LENGTH = 8;

const hmac = (key: Buffer, text: string): string =>
  createHmac('sha256', key).update(text).digest('base64url');

/** One value of WALLET_SECRET. Each purpose gets a key of its own from it. */
export class Secret {
  readonly id: string;
  readonly #root: string;
  readonly #keys = new Map<string, Buffer>();

  constructor(root: string) {
    this.#root = root;
    this.id = this.keyFor('id').toString('hex').slice(0, ID_LENGTH);
  }

  keyFor(purpose: string): Buffer {
    let key = this.#keys.get(purpose);
    if (!key) {
      key = Buffer.from(hkdfSync('sha256', this.#root, 'wallet-ledger', purpose, 32));
      this.#keys.set(purpose, key);
    }
    return key;
  }

  mac(purpose: string, text: string): string {
    return hmac(this.keyFor(purpose), text);
  }
}

/** The MACs that can never be made anew: the ledger's two chains, and the tags that stand for addresses. */
const LASTING_PURPOSES = ['event', 'entry', 'mention'];

/** An event's position and MAC. */
interface Head {
  readonly position: number;
  readonly mac: string;
}

interface Retirement {
  readonly id: string;
  readonly head: Head;
  /** In base64, by purpose. */
  readonly keys: Readonly<Record<string, string>>;
}

/** What a store keeps of a secret that it no longer has. These keys open nothing and prove no caller. */
export class RetiredSecret {
  readonly id: string;
  /** The ledger's head at the retirement. The secret counts for no later event. */
  readonly head: Head;
  readonly #keys: Retirement['keys'];

  constructor({ id, head, keys }: Retirement) {
    [this.id, this.head, this.#keys] = [id, head, keys];
  }

  mac(purpose: string, text: string): string {
    const key = this.#keys[purpose];
    if (!key) throw new Error(`A retired secret has no key for ${purpose}`);
    return hmac(Buffer.from(key, 'base64'), text);
  }
}

export type Signer = Pick<Secret, 'id' | 'mac'>;

export const isSignedBy = (
  signer: Signer | undefined,
  purpose: string,
  text: string,
  signature: string,
): boolean => !!signer && sameText(signer.id + signer.mac(purpose, text), signature);

/** The first secret signs and seals; every one verifies and opens. */
export class Keyring {
  readonly current: Secret;
  secrets: readonly Secret[];
  retired: readonly RetiredSecret[] = [];

  constructor([first, ...older]: readonly [string, ...string[]]) {
    this.current = new Secret(first);
    this.secrets = [this.current, ...older.map((root) => new Secret(root))];
  }

  find(id: string): Secret | undefined {
    return this.secrets.find((secret) => secret.id === id);
  }

  /** The record, sealed under the current secret, that takes the place of an older one. */
  retirementOf(secret: Secret, head: Head): string {
    const keys = Object.fromEntries(
      LASTING_PURPOSES.map((purpose) => [purpose, secret.keyFor(purpose).toString('base64')]),
    );
    return this.seal({ id: secret.id, head, keys } satisfies Retirement);
  }

  /** Takes in the store's records of retired secrets, and forgets those secrets if it still has them. */
  loadRetired(records: readonly string[]): void {
    this.retired = records.map((record) => new RetiredSecret(this.open<Retirement>(record)));
    this.secrets = this.secrets.filter(({ id }) => this.retired.every((one) => one.id !== id));
  }

  sign(purpose: string, text: string): string {
    return this.current.id + this.current.mac(purpose, text);
  }

  verify(purpose: string, text: string, signature: string): boolean {
    return isSignedBy(this.find(signature.slice(0, ID_LENGTH)), purpose, text, signature);
  }

  sealBytes(plain: Buffer): Buffer {
    const sealed = encrypt(this.current.keyFor('seal'), plain);
    return Buffer.concat([Buffer.from(this.current.id), sealed]);
  }

  openBytes(sealed: Buffer): Buffer {
    const secret = this.find(sealed.toString('latin1', 0, ID_LENGTH));
    if (!secret) throw new Error('The value was sealed with a secret that WALLET_SECRET lacks');
    return decrypt(secret.keyFor('seal'), sealed.subarray(ID_LENGTH));
  }

  /** Seals any JSON value as text. */
  seal(value: unknown): string {
    return this.sealBytes(Buffer.from(JSON.stringify(value))).toString('base64');
  }

  open<T>(sealed: string): T {
    return JSON.parse(this.openBytes(Buffer.from(sealed, 'base64')).toString()) as T;
  }
}
