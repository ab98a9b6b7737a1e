import { Injectable } from '@nestjs/common';
import type { ExportedReport, ExportOrder } from '@wallet/contracts';
import type { Transaction } from '@wallet/database';
import { AccountsClient } from '@wallet/accounts-client';
import { Currency } from '@wallet/money';
import { Config } from '@wallet/platform';
import {
  csvChunks,
  periodTable,
  StaffEntry,
  StaffTables,
  StaffTransfer,
  type Table,
  trialBalanceTable,
  Wallet,
} from '@wallet/reports';
import { LONGEST_ATTACHMENT_BYTES } from '../channels/channel';
import { DeliveriesService } from '../deliveries/deliveries.service';
import { type Query, queryOf, asQueryValue } from './filter.rules';
import type { Span } from './period.rules';

export interface ExportMail {
  readonly attached: boolean;
  readonly enqueue: (transaction: Transaction) => Promise<void>;
}

/** Makes an export's file and its mails, which go straight into the queue and never over the bus. */
@Injectable()
export class ExportMailer {
  constructor(
    private readonly tables: StaffTables,
    private readonly deliveries: DeliveriesService,
    private readonly accounts: AccountsClient,
    private readonly currency: Currency,
    private readonly config: Config,
  ) {}

  async prepare(order: ExportOrder, span: Span): Promise<ExportMail> {
    const { report, recipients } = order;
    const query = queryOf(order, this.currency);
    if (!query.ok) throw new Error(`A stored export is no longer valid: ${query.refusal.message}`);
    const text = await this.fileOf(await this.tableOf(report, query.value, span));
    const isOfOneDay = report === 'wallets' || report === 'trial_balance';
    const days = [...new Set(isOfOneDay ? [span.lastDay] : [span.firstDay, span.lastDay])];
    const mail = {
      template: 'scheduled_export' as const,
      attachment: text ? { filename: `${[report, ...days].join('_')}.csv`, text } : undefined,
      facts: {
        report: report.replace('_', ' '),
        period: days.join(' to '),
        download: text ? null : this.addressOf(order, span),
      },
    };
    return {
      attached: Boolean(text),
      enqueue: async (transaction) => {
        // One at a time, since each row holds its own copy of the file.
        for (const email of recipients)
          await this.deliveries.enqueue([{ ...mail, to: { email } }])?.(transaction);
      },
    };
  }

  private async tableOf(report: ExportedReport, filter: Query, span: Span): Promise<Table> {
    const { tables } = this;
    // The filter may hold the shop's id for a linked account.
    const user =
      filter.userId === undefined ? null : await this.accounts.find({ id: filter.userId });
    const query = {
      ...filter,
      ...(user && { userId: user.id }),
      from: span.from,
      before: span.before,
    };
    switch (report) {
      case 'transactions':
        return { columns: StaffEntry, read: (slice) => tables.transactions({ ...query, slice }) };
      case 'transfers':
        return { columns: StaffTransfer, read: (slice) => tables.transfers({ ...query, slice }) };
      case 'wallets':
        return { columns: Wallet, read: (slice) => tables.wallets({ ...filter, slice }) };
      case 'trial_balance':
        return trialBalanceTable(await tables.trialBalance(query));
      case 'period':
        return periodTable(await tables.period(query));
    }
  }

  /** Gives up as soon as the file is too big to attach. */
  private async fileOf(table: Table): Promise<string | undefined> {
    let [text, bytes] = ['', 0];
    for await (const chunk of csvChunks(table, this.currency)) {
      bytes += Buffer.byteLength(chunk);
      if (bytes > LONGEST_ATTACHMENT_BYTES) return undefined;
      text += chunk;
    }
    return text;
  }

  /** Only the three lists can outgrow a mail. */
  private addressOf({ report, filters }: ExportOrder, { from, before }: Span): string {
    const to = new Date(Date.parse(before) - 1).toISOString();
    const query = new URLSearchParams({ format: 'csv', ...(report !== 'wallets' && { from, to }) });
    for (const [name, value] of Object.entries(filters)) query.set(name, asQueryValue(value));
    return `${this.config.publicUrl}/wp-json/wkwp-wallet/v1/${report}?${query.toString()}`;
  }
}
