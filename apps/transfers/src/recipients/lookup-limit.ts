import { Injectable } from '@nestjs/common';
import {
  type Actor,
  ok,
  refuse,
  type Refused,
  type Result,
  type User,
  type UserId,
  type UserQuery,
} from '@wallet/contracts';
import { AccountsClient } from '@wallet/accounts-client';
import { Bus } from '@wallet/messaging';
import { Clock, SECOND } from '@wallet/platform';
import { MissesService } from './misses.service';

type TooMany = Refused<'too_many_requests'>;

/** Keeps a customer from learning, address by address, who has an account. */
@Injectable()
export class LookupLimit {
  /** The last look-up of each customer who has one under way. */
  private readonly latest = new Map<UserId, Promise<unknown>>();

  constructor(
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
    private readonly misses: MissesService,
    private readonly clock: Clock,
  ) {}

  /** Looks up whom the actor has named. Past the limit, all but past contacts are refused alike. */
  async find(actor: Actor, query: UserQuery): Promise<Result<User | null, 'too_many_requests'>> {
    const lookup = this.accounts.find(query);
    // Callers are told of a suspended account as of none.
    const isMiss = lookup.then((user) => !user || user.suspended);
    const [user, tooMany] = await Promise.all([lookup, this.check(actor, isMiss)]);
    if (!tooMany || actor.userId === undefined) return ok(user);

    // Fetched even if nobody was found, so that the response time reveals nothing.
    const contacts = await this.bus.call('ledger.contacts', { userId: actor.userId });
    return user && [actor.userId, ...contacts].includes(user.id) ? ok(user) : tooMany;
  }

  /**
   * Counts a look-up that is under way if it misses, and refuses it if the customer is past the limit.
   * One customer's look-ups are checked in the order in which they began. Otherwise a hit, which needs
   * no write, would overtake a burst of misses and reveal itself by not being refused.
   */
  async check({ userId, staff }: Actor, isMiss: Promise<boolean>): Promise<TooMany | undefined> {
    if (userId === undefined || staff !== undefined) return isMiss.then(() => undefined);

    const earlier = this.latest.get(userId);
    const checking = Promise.all([isMiss, earlier]).then(([missed]) =>
      missed ? this.misses.count(userId) : this.misses.blockedUntil(userId),
    );
    const checked = Promise.allSettled([earlier, checking]).then(() => {
      if (this.latest.get(userId) === checked) this.latest.delete(userId);
    });
    this.latest.set(userId, checked);

    const until = await checking;
    return (
      until &&
      refuse(
        'too_many_requests',
        'Too many of the recipients you tried were not found. For now, choose somebody you have exchanged money with before.',
        { retryAfterSeconds: Math.ceil((until.getTime() - this.clock.now()) / SECOND) },
      )
    );
  }
}
