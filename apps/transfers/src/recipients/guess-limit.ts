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
import { Misses } from './misses.service';

type TooMany = Refused<'too_many_requests'>;

/** Keeps a customer from learning, address by address, who has an account. */
@Injectable()
export class GuessLimit {
  /** The last look-up of each customer who has one under way. */
  private readonly latest = new Map<UserId, Promise<unknown>>();

  constructor(
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
    private readonly misses: Misses,
    private readonly clock: Clock,
  ) {}

  /** Looks up whom the actor has named. Past the limit, all but past contacts are refused alike. */
  async find(actor: Actor, query: UserQuery): Promise<Result<User | null, 'too_many_requests'>> {
    const finding = this.accounts.find(query);
    // Callers are told of a suspended account as of none.
    const isMiss = finding.then((user) => !user || user.suspended);
    const [user, tooMany] = await Promise.all([finding, this.judge(actor, isMiss)]);
    if (!tooMany || actor.userId === undefined) return ok(user);

    // Asked for even if nobody was found, so that the answer takes as long either way.
    const contacts = await this.bus.call('ledger.contacts', { userId: actor.userId });
    return user && [actor.userId, ...contacts].includes(user.id) ? ok(user) : tooMany;
  }

  /**
   * Counts a look-up that is under way if it misses, and refuses it if the customer is past the limit.
   * One customer's look-ups are judged in the order in which they began. A hit needs no write, so it
   * would otherwise overtake the misses of a burst, and stand out among their refusals.
   */
  async judge({ userId, staff }: Actor, isMiss: Promise<boolean>): Promise<TooMany | undefined> {
    if (userId === undefined || staff !== undefined) return isMiss.then(() => undefined);

    const earlier = this.latest.get(userId);
    const judging = Promise.all([isMiss, earlier]).then(([missed]) =>
      missed ? this.misses.count(userId) : this.misses.blockedUntil(userId),
    );
    const judged = Promise.allSettled([earlier, judging]).then(() => {
      if (this.latest.get(userId) === judged) this.latest.delete(userId);
    });
    this.latest.set(userId, judged);

    const until = await judging;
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
