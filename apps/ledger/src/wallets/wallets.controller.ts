import { Controller } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import type { ReplyOf, RequestOf, UsedCap } from '@wallet/contracts';
import { Handles } from '@wallet/messaging';
import { minor } from '@wallet/money';
import { SECOND } from '@wallet/platform';
import { viewOf } from '../core/wallet';
import { ListWallets, ReadBook } from './wallets.queries';

@Controller()
export class WalletsController {
  constructor(private readonly queries: QueryBus) {}

  @Handles('ledger.wallet')
  wallet({ userId }: RequestOf<'ledger.wallet'>): Promise<ReplyOf<'ledger.wallet'>> {
    return this.queries.execute(
      new ReadBook((book, now) => viewOf(userId, book.wallet(userId), now)),
    );
  }

  @Handles('ledger.wallets')
  list(request: RequestOf<'ledger.wallets'>): Promise<ReplyOf<'ledger.wallets'>> {
    return this.queries.execute(new ListWallets(request));
  }

  @Handles('ledger.caps_used')
  capsUsed({ userId, caps }: RequestOf<'ledger.caps_used'>): Promise<UsedCap[]> {
    const query = new ReadBook((book, now) =>
      caps.map((cap) => {
        const spent = book.wallet(userId).spending.since(now - cap.windowSeconds * SECOND);
        return { ...cap, count: spent.count, amount: minor(spent.amount) };
      }),
    );
    return this.queries.execute(query);
  }
}
