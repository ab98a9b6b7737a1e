import { Injectable } from '@nestjs/common';
import {
  type EntryView,
  mapPage,
  type Page,
  type Period,
  type RequestOf,
  type User,
  type UserId,
} from '@wallet/contracts';
import { AccountsClient } from '@wallet/accounts-client';
import { Bus } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import {
  type PeriodReport,
  periodReportOf,
  type TrialBalance,
  trialBalanceOf,
} from './book-tables';
import { type StaffEntry, staffEntryOf } from './entry-shapes';
import { kycStatuses } from './kyc-statuses';
import type { Wire } from './shapes';
import { type StaffTransfer, staffTransferOf } from './transfer-shapes';
import { type Wallet, walletOf } from './wallet-shapes';

/** Reads the ledger as staff see it, with its owners' addresses filled in. */
@Injectable()
export class StaffTables {
  constructor(
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
    private readonly currency: Currency,
  ) {}

  async transactions(query: RequestOf<'ledger.entries'>): Promise<Page<Wire<typeof StaffEntry>>> {
    return this.withParties(await this.bus.call('ledger.entries', query));
  }

  async withParties(page: Page<EntryView>): Promise<Page<Wire<typeof StaffEntry>>> {
    const users = await this.partiesTo(page.items);
    return mapPage(page, (entry) => staffEntryOf(entry, users, this.currency));
  }

  partiesTo(entries: readonly EntryView[]): Promise<Map<UserId, User>> {
    return this.accounts.usersById(
      entries.flatMap((entry) => [entry.userId, entry.counterpartyId]),
    );
  }

  async transfers(query: RequestOf<'ledger.transfers'>): Promise<Page<Wire<typeof StaffTransfer>>> {
    const page = await this.bus.call('ledger.transfers', query);
    const users = await this.accounts.usersById(
      page.items.flatMap((each) => [each.senderId, each.recipientId]),
    );
    return mapPage(page, (transfer) => staffTransferOf(transfer, users, this.currency));
  }

  async wallets(query: RequestOf<'ledger.wallets'>): Promise<Page<Wire<typeof Wallet>>> {
    const page = await this.bus.call('ledger.wallets', query);
    const userIds = page.items.map((wallet) => wallet.userId);
    const [owners, kyc] = await Promise.all([
      this.accounts.usersById(userIds),
      kycStatuses(this.bus, userIds),
    ]);
    return mapPage(page, (wallet) =>
      walletOf(wallet, owners.get(wallet.userId), kyc.get(wallet.userId), this.currency),
    );
  }

  async trialBalance({ before }: Period): Promise<Wire<typeof TrialBalance>> {
    return trialBalanceOf(await this.bus.call('ledger.trial_balance', { before }), this.currency);
  }

  async period(period: Period): Promise<Wire<typeof PeriodReport>> {
    return periodReportOf(await this.bus.call('ledger.period', period), this.currency);
  }
}
