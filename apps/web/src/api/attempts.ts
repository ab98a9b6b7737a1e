import type { ErrorBody } from '@wallet/api-client';
import { isFinalRefusal, isUncertain } from './api-error';

/** A change that was sent and has no final outcome yet. */
interface Attempt<Input> {
  readonly key: string;
  readonly input: Input;
  /** The server may have carried it out, and has not said so either way. */
  readonly isInDoubt: boolean;
}

/** Credentials are never stored, and other credentials do not make it another change. */
const SECRETS = new Set(['otp', 'password', 'current_password']);

/** The change itself was judged and refused, which could not happen if the key had taken effect. */
const STATUSES_WITHOUT_EFFECT = [400, 402, 422];

const withoutSecrets = (input: unknown): string =>
  JSON.stringify(input ?? null, (name, value: unknown) => {
    if (value instanceof File) return [value.name, value.size];
    return SECRETS.has(name) ? undefined : value;
  });

/** `randomUUID` exists only on HTTPS and localhost. */
const newKey = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-');

/**
 * The key of each input that `inDoubt` has handed out. A late response can end an attempt while a
 * reopened form still offers to repeat it, and that repeat must not get a new key.
 */
const keysOfOfferedInputs = new WeakMap<object, string>();

/**
 * Chooses the Idempotency-Keys of one form, so that repeating a change never makes it twice. With a
 * name, the attempts are kept in `sessionStorage`, where they outlive a reload.
 */
export class Attempts<Input> {
  private inMemory: Attempt<Input>[] = [];

  constructor(private readonly name?: string) {}

  /** The latest input whose outcome is unknown. */
  get inDoubt(): Input | undefined {
    const attempt = this.open.findLast(({ isInDoubt }) => isInDoubt);
    if (attempt?.input instanceof Object) keysOfOfferedInputs.set(attempt.input, attempt.key);
    return attempt?.input;
  }

  /** Makes the call. The same input gets the same key until it has a final outcome. */
  async send<Data>(input: Input, call: (key: string) => Promise<Data>): Promise<Data> {
    const json = withoutSecrets(input);
    const earlier = this.open.find((attempt) => JSON.stringify(attempt.input) === json);
    const offeredKey = input instanceof Object ? keysOfOfferedInputs.get(input) : undefined;
    const key = offeredKey ?? earlier?.key ?? newKey();
    // Stored before the call, since the tab may be reloaded while it is in flight.
    this.open = [...this.allBut(key), { key, input: JSON.parse(json) as Input, isInDoubt: true }];

    const data = await call(key).catch((error: ErrorBody & Error) => {
      this.recordFailure(key, error, earlier?.isInDoubt ?? false);
      throw error;
    });
    this.open = this.allBut(key);
    return data;
  }

  private recordFailure(key: string, error: ErrorBody, wasInDoubt: boolean): void {
    if (isUncertain(error)) return;
    if (isFinalRefusal(error)) this.open = this.allBut(key);
    // A wrong password or a rate limit shows that this call did nothing, but not that earlier ones did.
    else if (!wasInDoubt || STATUSES_WITHOUT_EFFECT.includes(error.data.status))
      this.open = this.open.map((one) => (one.key === key ? { ...one, isInDoubt: false } : one));
  }

  private allBut(key: string): Attempt<Input>[] {
    return this.open.filter((attempt) => attempt.key !== key);
  }

  private get open(): Attempt<Input>[] {
    if (!this.name) return this.inMemory;
    return JSON.parse(sessionStorage.getItem(`attempts:${this.name}`) ?? '[]') as Attempt<Input>[];
  }

  private set open(attempts: Attempt<Input>[]) {
    if (this.name) sessionStorage.setItem(`attempts:${this.name}`, JSON.stringify(attempts));
    else this.inMemory = attempts;
  }
}
