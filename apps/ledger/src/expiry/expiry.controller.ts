import { Controller } from '@nestjs/common';
import { CommandBus, QueryBus } from '@nestjs/cqrs';
import { type ExpiryNotice, type RequestOf, SYSTEM, type UserId } from '@wallet/contracts';
import { Handles, Jobs } from '@wallet/messaging';
import { minor, total } from '@wallet/money';
import { Clock, MINUTE, randomToken } from '@wallet/platform';
import type { Book } from '../core/book';
import { type Credit, NEVER } from '../core/credit';
import { MOST_LOTS } from '../core/rounding';
import type { Wallet } from '../core/wallet';
import { Post } from '../postings/post';
import { ReadBook } from '../wallets/wallets.queries';

const SWEEP_SIZE = 200;

/** A wallet's first lot expires soonest, so only that one is compared. */
const hasCreditExpiringBy = ({ free }: Wallet, time: number): boolean =>
  (free[0]?.expiresAt ?? NEVER) <= time;

function ownersOf(book: Book, matches: (wallet: Wallet) => boolean): UserId[] {
  const userIds: UserId[] = [];
  book.wallets.forEach((wallet, userId) => {
    if (matches(wallet)) userIds.push(userId);
  });
  return userIds;
}

@Controller()
export class ExpiryController {
  constructor(
    private readonly commands: CommandBus,
    private readonly queries: QueryBus,
    private readonly clock: Clock,
    jobs: Jobs,
  ) {
    jobs.every('sweep expired credit', 5 * MINUTE, () => this.sweep());
  }

  @Handles('ledger.expiring')
  expiring(request: RequestOf<'ledger.expiring'>): Promise<ExpiryNotice[]> {
    const after = Math.max(Date.parse(request.after), this.clock.now());
    const until = Date.parse(request.until);
    const ending = ({ free, suspended }: Wallet): Credit =>
      suspended ? [] : free.filter(({ expiresAt }) => expiresAt > after && expiresAt <= until);

    const notices = (book: Book): ExpiryNotice[] =>
      ownersOf(book, (wallet) => hasCreditExpiringBy(wallet, until))
        .filter((userId) => userId > request.afterUserId && ending(book.wallet(userId)).length > 0)
        .sort((a, b) => a - b)
        .slice(0, request.limit)
        .map((userId) => {
          const credit = ending(book.wallet(userId));
          const expiresAt = new Date(credit[0]?.expiresAt ?? until).toISOString();
          return { userId, amount: minor(total(credit)), expiresAt };
        });
    return this.queries.execute(new ReadBook(notices));
  }

  /**
   * Expired credit is already unspendable, and the sweep only takes it off the balance. The writer
   * works out the amount, so a second sweep at the same moment finds nothing to take. It also
   * rounds the dates of an overlong list, which would otherwise slow each read until the next move.
   */
  private async sweep(): Promise<void> {
    const now = this.clock.now();
    const due = await this.queries.execute(
      new ReadBook((book) =>
        ownersOf(
          book,
          (wallet) => hasCreditExpiringBy(wallet, now) || wallet.free.length > MOST_LOTS,
        ),
      ),
    );
    while (due.length > 0) {
      const posts = due.splice(0, SWEEP_SIZE).map((userId) => {
        const instruction = { do: 'expire', userId } as const;
        return new Post({ key: randomToken(16), actor: SYSTEM, instruction });
      });
      await Promise.all(posts.map((post) => this.commands.execute(post)));
    }
  }
}
