import { Injectable } from '@nestjs/common';
import { CommandBus, QueryHandler } from '@nestjs/cqrs';
import { type ExpiryNotice, SYSTEM, type UserId } from '@wallet/contracts';
import { Jobs } from '@wallet/messaging';
import { minor, total } from '@wallet/money';
import { Clock, MINUTE, randomToken } from '@wallet/platform';
import { CallQuery } from '../bus-call';
import { type Credit, NEVER } from '../core/credit';
import type { Wallet } from '../core/wallet';
import { Post } from '../postings/postings.commands';
import { Journal } from '../stream/journal';

const SWEEP_SIZE = 200;

/** Scans the book in memory. A wallet's first lot expires soonest, so only that one is compared. */
async function ownersOfCreditExpiringBy(journal: Journal, time: number): Promise<UserId[]> {
  await journal.sync();
  const userIds: UserId[] = [];
  journal.book.wallets.forEach(({ free }, userId) => {
    if ((free[0]?.expiresAt ?? NEVER) <= time) userIds.push(userId);
  });
  return userIds;
}

export class ListExpiringCredit extends CallQuery<'ledger.expiring'> {}

@QueryHandler(ListExpiringCredit)
export class ListExpiringCreditHandler {
  constructor(
    private readonly journal: Journal,
    private readonly clock: Clock,
  ) {}

  async execute({ request }: ListExpiringCredit): Promise<ExpiryNotice[]> {
    const after = Math.max(Date.parse(request.after), this.clock.now());
    const until = Date.parse(request.until);
    const ending = ({ free, suspended }: Wallet): Credit =>
      suspended ? [] : free.filter(({ expiresAt }) => expiresAt > after && expiresAt <= until);

    const userIds = await ownersOfCreditExpiringBy(this.journal, until);
    const { book } = this.journal;
    return userIds
      .filter((userId) => userId > request.afterUserId && ending(book.wallet(userId)).length > 0)
      .sort((a, b) => a - b)
      .slice(0, request.limit)
      .map((userId) => {
        const credit = ending(book.wallet(userId));
        const expiresAt = new Date(credit[0]?.expiresAt ?? until).toISOString();
        return { userId, amount: minor(total(credit)), expiresAt };
      });
  }
}

/**
 * Expired credit is already unspendable, and the sweep only takes it off the balance. The writer
 * works out the amount, so a second sweep at the same moment finds nothing to take.
 */
@Injectable()
export class ExpirySweep {
  constructor(
    private readonly commands: CommandBus,
    private readonly journal: Journal,
    private readonly clock: Clock,
    jobs: Jobs,
  ) {
    jobs.every('sweep expired credit', 5 * MINUTE, () => this.sweep());
  }

  private async sweep(): Promise<void> {
    const due = await ownersOfCreditExpiringBy(this.journal, this.clock.now());
    while (due.length > 0) {
      const posts = due.splice(0, SWEEP_SIZE).map((userId) => {
        const instruction = { do: 'expire', userId } as const;
        return new Post({ key: randomToken(16), actor: SYSTEM, instruction });
      });
      await Promise.all(posts.map((post) => this.commands.execute(post)));
    }
  }
}
