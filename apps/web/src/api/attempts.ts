/** A change that was sent and has no lasting answer yet. It outlives a reload of the tab. */
export interface Attempt<Input> {
  readonly key: string;
  readonly input: Input;
  /** It may have been carried out: no sending of it has been answered for certain since. */
  readonly isInDoubt: boolean;
}

/** They prove who asks and are no part of what is asked. They are never stored. */
const SECRETS = new Set(['otp', 'password', 'current_password']);

const withoutSecrets = (input: unknown): string =>
  JSON.stringify(input ?? null, (name, value: unknown) => {
    if (value instanceof File) return [value.name, value.size];
    return SECRETS.has(name) ? undefined : value;
  });

/** `randomUUID` exists only on HTTPS and localhost. */
const newKey = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-');

/** The form that began an attempt may end it while a later form still offers to run it again. */
const keysOfDoubts = new WeakMap<object, string>();

/** The attempts of one form, under a name if they are to be stored. */
export class Attempts<Input> {
  private unnamed: Attempt<Input>[] = [];

  constructor(private readonly name?: string) {}

  get inDoubt(): Attempt<Input> | undefined {
    const attempt = this.open.findLast(({ isInDoubt }) => isInDoubt);
    if (attempt?.input instanceof Object) keysOfDoubts.set(attempt.input, attempt.key);
    return attempt;
  }

  isInDoubt(input: Input): boolean {
    const asked = withoutSecrets(input);
    return this.open.some((open) => open.isInDoubt && JSON.stringify(open.input) === asked);
  }

  /** The same input gets the same key for as long as it has no lasting answer. */
  begin(input: Input): string {
    const asked = withoutSecrets(input);
    const doubted = input instanceof Object ? keysOfDoubts.get(input) : undefined;
    const key =
      doubted ?? this.open.find((open) => JSON.stringify(open.input) === asked)?.key ?? newKey();
    const others = this.open.filter((open) => open.key !== key);
    this.open = [...others, { key, input: JSON.parse(asked) as Input, isInDoubt: true }];
    return key;
  }

  /** The server has said that the key has moved nothing so far. */
  clear(key: string): void {
    this.open = this.open.map((open) => (open.key === key ? { ...open, isInDoubt: false } : open));
  }

  end(key: string): void {
    this.open = this.open.filter((open) => open.key !== key);
  }

  private get open(): Attempt<Input>[] {
    if (!this.name) return this.unnamed;
    return JSON.parse(sessionStorage.getItem(`attempts:${this.name}`) ?? '[]') as Attempt<Input>[];
  }

  private set open(attempts: Attempt<Input>[]) {
    if (this.name) sessionStorage.setItem(`attempts:${this.name}`, JSON.stringify(attempts));
    else this.unnamed = attempts;
  }
}
