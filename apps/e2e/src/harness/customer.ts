import { randomBytes } from 'node:crypto';
import { A, Client, type Session, succeeded, type Target } from './client';

/** Well inside the life of a session and its nonce. */
const RENEW_AFTER_MS = 20 * 60_000;

export const uniqueEmail = (name = 'customer') =>
  `${name}-${randomBytes(6).toString('hex')}@example.com`;

/** `balance` is credited; the rest goes to POST /customers. */
export interface CustomerFields {
  balance?: number | string;
  email?: string;
  password?: string;
  [field: string]: unknown;
}

/** What a customer needs of the store. */
interface Store extends Target {
  readonly admin: Client;
  readonly clock: { now(): number };
  signIn(login: string, password: string): Promise<Session>;
}

/** Signs in on the first request, and again when the clock has moved far. */
export class Customer extends Client {
  readonly #store: Store;
  readonly #login: { session?: Promise<Session>; at?: number } = {};

  private constructor(
    store: Store,
    readonly id: number,
    public email: string,
    public password: string | undefined,
  ) {
    super(store, async () => (await this.#currentSession()).authHeaders);
    this.#store = store;
  }

  static async create(store: Store, { balance, ...given }: CustomerFields) {
    const fields = { email: uniqueEmail(), ...given };
    const { user_id: id } = await succeeded(store.admin.post(`${A}/customers`, fields));
    if (Number(balance) > 0) {
      await succeeded(store.admin.post(`${A}/wallets/${id}/credit`, { amount: balance }));
    }
    return new Customer(store, id, fields.email, fields.password);
  }

  /** As staff see it, so it needs no session. */
  async balance(): Promise<number> {
    return (await succeeded(this.#store.admin.get(`${A}/wallets/${this.id}`))).balance;
  }

  /** Starts a new session, which this customer uses from now on. The one returned never renews. */
  signIn(): Promise<Session> {
    if (!this.password) throw new Error('This customer has no password: use customer()');
    this.#login.at = this.#store.clock.now();
    const session = (this.#login.session = this.#store.signIn(this.email, this.password));
    session.catch(() => (this.#login.session = undefined));
    return session;
  }

  #currentSession() {
    const { session, at = 0 } = this.#login;
    return session && this.#store.clock.now() - at < RENEW_AFTER_MS ? session : this.signIn();
  }
}
