import { Controller } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import type { ReplyOf, RequestOf } from '@wallet/contracts';
import { Handles } from '@wallet/messaging';
import { ListExpiringCredit } from '../expiry/expiry.handlers';
import { GetCapsUsed, GetWallets, ListWallets } from './wallets.queries';

@Controller()
export class WalletsController {
  constructor(private readonly queries: QueryBus) {}

  @Handles('ledger.wallet')
  async wallet({ userId }: RequestOf<'ledger.wallet'>): Promise<ReplyOf<'ledger.wallet'>> {
    return (await this.queries.execute(new GetWallets([userId] as const)))[0];
  }

  @Handles('ledger.wallets')
  list(request: RequestOf<'ledger.wallets'>): Promise<ReplyOf<'ledger.wallets'>> {
    return this.queries.execute(new ListWallets(request));
  }

  @Handles('ledger.caps_used')
  capsUsed(request: RequestOf<'ledger.caps_used'>): Promise<ReplyOf<'ledger.caps_used'>> {
    return this.queries.execute(new GetCapsUsed(request));
  }

  @Handles('ledger.expiring')
  expiring(request: RequestOf<'ledger.expiring'>): Promise<ReplyOf<'ledger.expiring'>> {
    return this.queries.execute(new ListExpiringCredit(request));
  }
}
