import type {
  GatedFeature,
  KycParty,
  Refused,
  Settings,
  User,
  UserId,
  UserQuery,
} from '@wallet/contracts';
import { assertOutsideTransaction, SECOND, withoutDeadline } from '@wallet/platform';
import DataLoader from 'dataloader';
import type { Bus } from '@wallet/messaging';
import type { Caches } from './caches';

/** Shorter than a call's own time, so that its caller hears why it failed. */
const KYC_TIMEOUT_MS = 3 * SECOND;

/** What everybody asks accounts for: settings, cached, and users, batched and never stale. */
export class AccountsClient {
  private readonly cachedSettings: (
    key: string,
    load: () => Promise<Settings>,
  ) => Promise<Settings>;
  private readonly cachedUrls: (
    key: string,
    load: () => Promise<string | null>,
  ) => Promise<string | null>;
  private readonly loader: DataLoader<UserQuery, User | null>;

  constructor(
    private readonly bus: Bus,
    caches: Caches,
  ) {
    this.cachedSettings = caches.create<Settings>();
    this.cachedUrls = caches.create<string | null>();
    const findAll = (queries: readonly UserQuery[]): Promise<readonly (User | null)[]> =>
      withoutDeadline(() => bus.call('accounts.find', queries));
    this.loader = new DataLoader(findAll, {
      cache: false,
      maxBatchSize: 500,
      batchScheduleFn: (dispatch) => setImmediate(dispatch),
    });
  }

  settings(): Promise<Settings> {
    assertOutsideTransaction('Settings were read');
    return this.cachedSettings('', () => this.bus.call('accounts.settings', {}));
  }

  /** Where new people register, once a shop is paired. */
  registerUrl(): Promise<string | null> {
    return this.cachedUrls('register', () => this.bus.call('accounts.register_url', {}));
  }

  /** Every id under which the shop's orders may name a customer. */
  async idsOf(id: UserId): Promise<UserId[]> {
    const user = await this.find({ id });
    return user ? [...new Set([user.id, user.shopUserId ?? user.id])] : [id];
  }

  find(query: UserQuery): Promise<User | null> {
    assertOutsideTransaction('A user was looked up');
    return this.loader.load(query);
  }

  findAll(queries: readonly UserQuery[]): Promise<(User | null)[]> {
    return Promise.all(queries.map((query) => this.find(query)));
  }

  /** Ids that name nobody, and nulls, are left out. */
  async usersById(ids: Iterable<UserId | null | undefined>): Promise<Map<UserId, User>> {
    const wanted = [...new Set(ids)].filter((id) => typeof id === 'number');
    const users = await this.findAll(wanted.map((id) => ({ id })));
    return new Map(users.flatMap((user) => (user ? [[user.id, user]] : [])));
  }

  /** Asks kyc only if the store gates `feature`, and afresh each time. An outage throws `Unavailable`. */
  async kycRefusal(
    feature: GatedFeature,
    parties: readonly KycParty[],
  ): Promise<Refused<'kyc_required'> | undefined> {
    const { kyc } = await this.settings();
    if (!kyc.required_features.includes(feature)) return undefined;
    const options = { timeoutMs: KYC_TIMEOUT_MS };
    return (await this.bus.call('kyc.refusal', { feature, parties }, options)) ?? undefined;
  }
}
