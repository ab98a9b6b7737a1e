import { isDeepStrictEqual } from 'node:util';
import { Injectable } from '@nestjs/common';
import type { OutboxEvent, Published, User, UserId, UserQuery } from '@wallet/contracts';
import { Database } from '@wallet/database';
import { Outbox, isFullPage } from '@wallet/messaging';
import { singleFlight } from '@wallet/platform';
import { LRUCache } from 'lru-cache';
import { normalize } from '../validation/values';
import { toUser } from './user.rules';
import { UsersService } from './users.service';

const MOST_USERS = 100_000;
/** A look-up reads no more events than this. If there are more, it clears the cache. */
const MOST_EVENTS = 1000;

/**
 * A cache of recently found users. No entry is ever stale, whichever process changed it: each
 * change commits with an `account.updated` event, and each look-up first reads up to the last one.
 */
@Injectable()
export class UserCacheService {
  private readonly idsByEmail = new Map<string, UserId>();
  private readonly idsByShopId = new Map<UserId, UserId>();
  private readonly byId = new LRUCache<UserId, User>({
    max: MOST_USERS,
    onInsert: ({ email, shopUserId }, id) => {
      this.idsByEmail.set(email, id);
      if (shopUserId !== null && shopUserId !== id) this.idsByShopId.set(shopUserId, id);
    },
    dispose: ({ email, shopUserId }) => {
      this.idsByEmail.delete(email);
      if (shopUserId !== null) this.idsByShopId.delete(shopUserId);
    },
  });
  /** Up to this event of the outbox, changed users have been evicted. */
  private seen: Published<OutboxEvent> | undefined;

  constructor(
    private readonly database: Database,
    private readonly outbox: Outbox,
    private readonly users: UsersService,
  ) {}

  async findAll(queries: readonly UserQuery[]): Promise<(User | null)[]> {
    await this.evictChanged();
    const known = queries.map((query) => this.cached(query));
    const unknown = queries.filter((_, index) => !known[index]);
    const loaded = unknown.length > 0 ? await this.load(unknown) : [];
    return known.map((user) => user ?? loaded.shift() ?? null);
  }

  private cached(query: UserQuery): User | undefined {
    if ('id' in query) return this.byId.get(this.idsByShopId.get(query.id) ?? query.id);
    const id = 'email' in query ? this.idsByEmail.get(normalize(query.email)) : undefined;
    return id === undefined ? undefined : this.byId.get(id);
  }

  private async load(queries: readonly UserQuery[]): Promise<(User | null)[]> {
    const { seen } = this;
    const { records, position } = await this.users.findAll(this.database, queries);
    const users = records.map((record) => record && toUser(record));
    // Cache only rows read at exactly the last event seen. An older row could miss a change whose
    // event has passed, and a newer one could be lost in a fail-over that leaves that event in place.
    const isCurrent = this.seen === seen && position === seen?.position;
    if (isCurrent) for (const user of users) if (user) this.byId.set(user.id, user);
    return users;
  }

  private readonly evictChanged = singleFlight(async () => {
    // A database fail-over can replace the outbox's end, so the last event seen is read again.
    const events = this.seen ? await this.eventsFrom(this.seen.position, MOST_EVENTS) : [];
    const [first, ...later] = events;
    if (first && isDeepStrictEqual(first, this.seen) && !isFullPage(events, MOST_EVENTS)) {
      for (const { event } of later)
        if (event.type === 'account.updated') this.byId.delete(event.userId);
      this.seen = later.at(-1) ?? this.seen;
    } else {
      [this.seen] = await this.eventsFrom(await this.outbox.head(), 1);
      this.byId.clear();
    }
  });

  /** An event that cannot be opened must not stop every look-up. */
  private eventsFrom(position: number, limit: number): Promise<Published<OutboxEvent>[]> {
    return this.outbox.read(position - 1, limit).catch(() => []);
  }
}
