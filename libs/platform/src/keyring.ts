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
    return createHmac('sha256', this.keyFor(purpose)).update(text).digest('base64url');
  }
}

/** The first secret signs and seals; every one verifies and opens. */
export class Keyring {
  readonly current: Secret;
  readonly secrets: readonly Secret[];

  constructor([first, ...older]: readonly [string, ...string[]]) {
    this.current = new Secret(first);
    this.secrets = [this.current, ...older.map((root) => new Secret(root))];
  }

  find(id: string): Secret | undefined {
    return this.secrets.find((secret) => secret.id === id);
  }

  sign(purpose: string, text: string): string {
    return this.current.id + this.current.mac(purpose, text);
  }

  verify(purpose: string, text: string, signature: string): boolean {
    const secret = this.find(signature.slice(0, ID_LENGTH));
    return !!secret && sameText(secret.mac(purpose, text), signature.slice(ID_LENGTH));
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
