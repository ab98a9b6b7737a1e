import { inspect } from 'node:util';
import { ok, type RefusalCode, refuse, type Refused, type Result } from '@wallet/contracts';
import {
  assertOutsideTransaction,
  type Clock,
  type Log,
  SECOND,
  Unavailable,
} from '@wallet/platform';
import type { Actions, Denial, Filters } from './api';
import { kindOf, shapeOf } from './hook-table';

/** For all the filters of a hook together, so that a call with two hooks still answers in time. */
const FILTER_LIMIT_MS = 3 * SECOND;
const ACTION_LIMIT_MS = 5 * SECOND;

const PLUGIN_FAILED = refuse(
  'service_unavailable',
  'One of the store’s plugins failed, so this was not done. Try again later.',
  { retryAfterSeconds: 5 },
);

export interface Listener {
  /** The plugin's name, under which its progress is stored. */
  readonly plugin: string;
  readonly priority: number;
  readonly callback: (...args: unknown[]) => unknown;
}

/** An action's name and its arguments. */
export type ActionCall = { [Name in keyof Actions]: [Name, ...Actions[Name]] }[keyof Actions];

/** Runs one callback, and rejects if it fails or takes too long. */
export type BoundAction = (limitMs?: number, signal?: AbortSignal) => Promise<void>;

const copyOf = (value: unknown): unknown =>
  typeof value === 'function' ? value : structuredClone(value);

function isDenial(value: unknown): value is Denial {
  const { code, message } = (value ?? {}) as Partial<Record<keyof Denial, unknown>>;
  return typeof code === 'string' && /^[\w.-]{1,100}$/.test(code) && typeof message === 'string';
}

/** A refusal may be stored for good, so its text is bounded and fit for any database. */
const denied = ({ code, message }: Denial): Refused => ({
  ok: false,
  // The code is the plugin's own, which `byPlugin` tells every reader.
  refusal: {
    code: code as RefusalCode,
    message: message.slice(0, 1000).replace(/[\0\p{Cs}]/gu, ''),
    byPlugin: true,
  },
});

/** The hooks that this process's plugins listen to. Never run one inside a transaction. */
export class Plugins {
  private readonly listeners = new Map<string, readonly Listener[]>();

  constructor(
    private readonly clock: Clock,
    private readonly log: Log,
  ) {}

  get hooksInUse(): readonly string[] {
    return [...this.listeners.keys()];
  }

  /** The arguments come from a plugin, so their types are checked at run time. */
  add(kind: 'action' | 'filter', name: string, listener: Listener): void {
    const known = kindOf(String(name));
    if (!known) throw new Error(`there is no hook called "${name}"`);
    if (known !== kind) throw new Error(`${name} is no ${kind}, it is among the ${known}s`);
    if (typeof listener.callback !== 'function') throw new Error(`${name} needs a function`);
    if (!Number.isFinite(listener.priority)) throw new Error(`${name} needs a numeric priority`);
    const all = [...(this.listeners.get(name) ?? []), listener];
    this.listeners.set(
      name,
      all.sort((a, b) => a.priority - b.priority),
    );
  }

  /** Lets a caller skip preparing the arguments of a hook that has no listener. */
  has(name: keyof Actions | keyof Filters): boolean {
    return this.listeners.has(name);
  }

  /**
   * Passes the value through each filter. The first refusal or failure ends the chain. Only the
   * answer's type is checked here. A caller that finds the value itself invalid calls `failed`.
   */
  async filter<Name extends keyof Filters>(
    name: Name,
    ...[initial, ...args]: Filters[Name]
  ): Promise<Result<Filters[Name][0]>> {
    assertOutsideTransaction(`${name} was run`);
    const listeners = this.listeners.get(name);
    if (!listeners) return ok(initial);

    const fits = shapeOf(name);
    const deadline = this.clock.now() + FILTER_LIMIT_MS;
    let value: unknown = initial;
    for (const listener of listeners) {
      try {
        const answer = await this.run(listener, [value, ...args], deadline - this.clock.now());
        if (fits(answer)) value = structuredClone(answer) ?? null;
        else if (isDenial(answer)) return denied(answer);
        else throw new Error('It returned a value of the wrong type');
      } catch (error) {
        return this.failed(name, error, listener.plugin);
      }
    }
    return ok(value as Filters[Name][0]);
  }

  /** Logs why a filter's answer cannot be used, and gives the refusal for the caller. */
  failed(hook: keyof Filters, err: unknown, plugin?: string): Refused {
    this.log.error('A plugin’s filter failed', { hook, plugin, err });
    return PLUGIN_FAILED;
  }

  /** Never rejects. Each action may take seconds, so await it only where the order matters. */
  act<Name extends keyof Actions>(name: Name, ...args: Actions[Name]): Promise<void> {
    assertOutsideTransaction(`${name} was run`);
    return this.runActions(name, args);
  }

  /** The plugins that have a callback for any of these hooks. */
  listeningTo(hooks: readonly (keyof Actions)[]): string[] {
    const listeners = hooks.flatMap((hook) => this.listeners.get(hook) ?? []);
    return [...new Set(listeners.map(({ plugin }) => plugin))];
  }

  /** One plugin's callbacks for a call, by priority, for a caller that retries those that fail. */
  actionsOf(plugin: string, [hook, ...args]: ActionCall): BoundAction[] {
    assertOutsideTransaction(`${hook} was run`);
    const own = (this.listeners.get(hook) ?? []).filter((listener) => listener.plugin === plugin);
    return own.map((listener) => async (limitMs = ACTION_LIMIT_MS, signal) => {
      try {
        await this.run(listener, args, limitMs, signal);
      } catch (cause) {
        if (cause instanceof Unavailable) throw cause;
        // A plugin's own network error must not pass for the store's outage, which is retried without end.
        throw new Error(`${hook} failed in the plugin ${plugin}: ${reasonOf(cause)}`, { cause });
      }
    });
  }

  /** A callback waits only for the earlier ones of its own plugin. */
  private async runActions(hook: string, args: readonly unknown[]): Promise<void> {
    const latest = new Map<string, Promise<unknown>>();
    for (const listener of this.listeners.get(hook) ?? []) {
      const { plugin } = listener;
      const run = (): Promise<unknown> =>
        this.run(listener, args, ACTION_LIMIT_MS).catch((err: unknown) =>
          this.log.error('A plugin’s action failed', { hook, plugin, err }),
        );
      latest.set(plugin, latest.get(plugin)?.then(run) ?? run());
    }
    await Promise.all(latest.values());
  }

  private run(
    { callback }: Listener,
    args: readonly unknown[],
    limitMs: number,
    signal?: AbortSignal,
  ): Promise<unknown> {
    return withinLimit(this.clock, limitMs, () => callback(...args.map(copyOf)), signal);
  }
}

/** A plugin can throw anything, even a value that `String` refuses. */
export const reasonOf = (thrown: unknown): string =>
  (thrown instanceof Error ? String(thrown.message) : inspect(thrown)).slice(0, 1000);

/** Rejects after `limitMs`, or at a shutdown. The plugin's code cannot be stopped, and goes on running. */
export async function withinLimit<T>(
  clock: Clock,
  limitMs: number,
  work: () => T,
  shutdown?: AbortSignal,
): Promise<Awaited<T>> {
  let cancel = (): void => undefined;
  let abandon = (): void => undefined;
  const overdue = new Promise<never>((_, reject) => {
    cancel = clock.after(Math.max(limitMs, 0), () => reject(new Error('It took too long')));
    abandon = () => reject(new Unavailable('The process is stopping'));
  });
  shutdown?.addEventListener('abort', abandon);
  try {
    return await Promise.race([work(), overdue]);
  } finally {
    cancel();
    shutdown?.removeEventListener('abort', abandon);
  }
}
