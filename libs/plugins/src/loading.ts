import { statSync } from 'node:fs';
import { basename, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { User, UserQuery } from '@wallet/contracts';
import { type Clock, type Config, SECOND, StartupError } from '@wallet/platform';
import type * as Hooks from './api';
import { type Listener, type Plugins, reasonOf, withinLimit } from './plugins';

const DEFAULT_PRIORITY = 10;
const SETUP_LIMIT_MS = 30 * SECOND;
const MAX_USER_ID = 2 ** 31 - 1;

export interface PluginHost {
  readonly config: Config;
  readonly clock: Clock;
  readonly plugins: Plugins;
  readonly accounts: { find(query: UserQuery): Promise<User | null> };
}

const publicUser = (user: User): Hooks.User => ({
  id: user.id,
  email: user.email,
  username: user.username,
  first_name: user.firstName,
  last_name: user.lastName,
  phone: user.phone,
  billing_email: user.billingEmail,
  roles: [...user.roles],
  created_at: user.createdAt,
});

export const isUserId = (value: unknown): value is number =>
  typeof value === 'number' && Number.isInteger(value) && value > 0 && value <= MAX_USER_ID;

/** Look-ups are batched, so one that accounts cannot read would fail other callers' too. */
function queryFor(user: unknown): UserQuery | undefined {
  if (typeof user === 'string') return user.includes('\0') ? undefined : { login: user };
  return isUserId(user) ? { id: user } : undefined;
}

function apiFor(plugin: string, { plugins, accounts }: PluginHost): Hooks.PluginApi {
  const adding =
    (kind: 'action' | 'filter') =>
    (name: string, callback: unknown, priority = DEFAULT_PRIORITY): void =>
      plugins.add(kind, name, { plugin, priority, callback: callback as Listener['callback'] });
  return {
    addAction: adding('action'),
    addFilter: adding('filter'),
    getUser: async (wanted) => {
      const query = queryFor(wanted);
      const user = query && (await accounts.find(query));
      return user ? publicUser(user) : null;
    },
  };
}

const isFile = (name: string): boolean =>
  statSync(name, { throwIfNoEntry: false })?.isFile() ?? false;

/** A file is known without its directory, so that it keeps its progress when it is moved. */
function nameOf(entry: string, entries: readonly string[]): string {
  const isUnique = entries.every((other) => other === entry || basename(other) !== basename(entry));
  return isFile(entry) && isUnique ? basename(entry) : entry;
}

/** A file, or else a package, as a module in the working directory would import it. */
async function locate(name: string): Promise<string> {
  if (isFile(name)) return pathToFileURL(name).href;
  const { moduleResolve } = await import('import-meta-resolve');
  return moduleResolve(name, pathToFileURL(resolve() + sep)).href;
}

/** Sets up the modules in `WALLET_PLUGINS`, in order. */
export async function loadPlugins(host: PluginHost): Promise<void> {
  for (const name of new Set(host.config.plugins)) {
    try {
      await withinLimit(host.clock, SETUP_LIMIT_MS, async () => {
        const module = (await import(await locate(name))) as { default?: Hooks.Plugin };
        if (typeof module.default !== 'function')
          throw new Error('its default export must be a function');
        await module.default(apiFor(nameOf(name, host.config.plugins), host));
      });
    } catch (cause) {
      throw new StartupError(`WALLET_PLUGINS: cannot load ${name}: ${reasonOf(cause)}`, { cause });
    }
  }
}
