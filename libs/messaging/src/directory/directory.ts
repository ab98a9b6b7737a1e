import type { Settings, User, UserId, UserQuery } from '@wallet/contracts';
import { assertOutsideTransaction, withoutDeadline } from '@wallet/platform';
import DataLoader from 'dataloader';
import type { Bus } from '../calls/bus';
import type { Caches } from './caches';

/** What everybody asks accounts for: settings, cached, and users, batched and never stale. */
export class Directory {
  private readonly cachedSettings: (
    key: string,
    load: () => Promise<Settings>,
  ) => Promise<Settings>;
  private readonly loader: DataLoader<UserQuery, User | null>;

  constructor(
    private readonly bus: Bus,
    caches: Caches,
  ) {
    this.cachedSettings = caches.create<Settings>();
    const findAll = (queries: readonly UserQuery[]): Promise<readonly (User | null)[]> =>
      withoutDeadline(() => bus.call('accounts.find', queries));
    this.loader = new DataLoader(findAll, {
      cache: false,
      maxBatchSize: 500,
      batchScheduleFn: setImmediate,
    });
  }

  settings(): Promise<Settings> {
    assertOutsideTransaction('Settings were read');
    return this.cachedSettings('', () => this.bus.call('accounts.settings', {}));
  }

  find(query: UserQuery): Promise<User | null> {
    assertOutsideTransaction('A user was looked up');
    return this.loader.load(query);
  }

  /** Ids that name nobody, and nulls, are left out. */
  async usersById(ids: Iterable<UserId | null | undefined>): Promise<Map<UserId, User>> {
    const wanted = [...new Set(ids)].filter((id) => typeof id === 'number');
    const users = await Promise.all(wanted.map((id) => this.find({ id })));
    return new Map(users.flatMap((user) => (user ? [[user.id, user]] : [])));
  }
}
