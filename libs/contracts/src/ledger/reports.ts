import type { Minor } from '@wallet/money';
import type { Call, Page, Period, RequestContext, Result, Slice, Timestamp } from '../common';
import type { EntryType, StoreAccount } from './ledger-events';

/** One of the store's accounts, or all wallets taken together. */
export type BookAccount = StoreAccount | 'wallets';

export const CHART_METRICS = [
  'credited',
  'debited',
  'net',
  'count',
  'transfers',
  'gifts',
  'fees',
  'withdrawals',
  'liability',
] as const;
export type ChartMetric = (typeof CHART_METRICS)[number];

export interface LedgerSummary {
  readonly credited: Minor;
  readonly debited: Minor;
  readonly entries: number;
  readonly fees: Minor;
  readonly activeWallets: number;
  readonly liability: Minor;
  readonly undeliveredGifts: Minor;
  readonly outstandingLoans: Minor;
}

/** What the store owes its customers, or a change in it. */
export interface Liability {
  readonly wallets: Minor;
  readonly undeliveredGifts: Minor;
}

export interface Movement extends Liability {
  readonly type: EntryType;
  readonly entries: number;
  readonly credited: Minor;
  readonly debited: Minor;
}

export interface LedgerReportCalls {
  /** From a start of day until now. */
  'ledger.summary': Call<{ readonly from: Timestamp }, LedgerSummary>;
  /** One whole number for each day: a count, or minor units. The last day lasts until now. */
  'ledger.chart': Call<
    { readonly metric: ChartMetric; readonly dayStarts: readonly Timestamp[] },
    readonly Minor[]
  >;
  'ledger.trial_balance': Call<
    Pick<Period, 'before'>,
    readonly { readonly account: BookAccount; readonly balance: Minor }[]
  >;
  'ledger.period': Call<
    Period,
    {
      readonly opening: Liability;
      readonly movements: readonly Movement[];
      readonly closing: Liability;
    }
  >;
}

export const EXPORTED_REPORTS = [
  'transactions',
  'transfers',
  'wallets',
  'trial_balance',
  'period',
] as const;
export type ExportedReport = (typeof EXPORTED_REPORTS)[number];

export const EXPORT_FREQUENCIES = ['daily', 'weekly', 'monthly'] as const;
export type ExportFrequency = (typeof EXPORT_FREQUENCIES)[number];

export interface ExportOrder {
  readonly report: ExportedReport;
  /** Spelled as in the query of the report's own route. */
  readonly filters: Readonly<Record<string, unknown>>;
  readonly frequency: ExportFrequency;
  readonly recipients: readonly string[];
}

export interface ScheduledExport extends ExportOrder {
  readonly id: number;
  readonly nextRunAt: Timestamp;
  readonly lastRunAt: Timestamp | null;
  readonly createdAt: Timestamp;
}

export interface ExportsCalls {
  'notifications.schedule_export': Call<RequestContext & ExportOrder, Result<ScheduledExport>>;
  'notifications.exports': Call<{ readonly slice: Slice }, Page<ScheduledExport>>;
  'notifications.delete_export': Call<RequestContext & { readonly id: number }, Result<null>>;
  /** Mails the period in progress, and leaves the schedule as it is. */
  'notifications.run_export': Call<
    RequestContext & { readonly id: number },
    Result<{ readonly attached: boolean }>
  >;
}
