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
import type { Bus } from '@wallet/messaging';
import DataLoader from 'dataloader';
import type { Cache, Caches } from './caches';

/** Shorter than the time-out of the call that asks, so that its caller learns why it failed. */
const KYC_TIMEOUT_MS = 3 * SECOND;

/** Reads from the accounts service. Settings are cached. User look-ups are batched, and never stale. */
export class AccountsClient {
  private readonly cachedSettings: Cache<Settings>;
  private readonly cachedUrls: Cache<string | null>;
  private readonly loader: DataLoader<UserQuery, User | null>;

  constructor(
    private readonly bus: Bus,
    caches: Caches,
  ) {
    this.cachedSettings = caches.create();
    this.cachedUrls = caches.create();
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
