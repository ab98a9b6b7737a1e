import { Type } from '@sinclair/typebox';
import { ENTRY_TYPES, type Liability, type ReplyOf, STORE_ACCOUNTS } from '@wallet/contracts';
import type { Currency } from '@wallet/money';
import { type Table, wholeTable } from './csv';
import { Shape, type Wire } from './shapes';

const AccountBalance = Type.Object({
  account: Shape.choice(['wallets', ...STORE_ACCOUNTS]),
  balance: Shape.amount,
});

export const TrialBalance = Type.Object({
  currency: Shape.currency,
  accounts: Type.Array(AccountBalance),
  total: { ...Shape.amount, description: 'Zero in a sound book.' },
});

export const trialBalanceOf = (
  accounts: ReplyOf<'ledger.trial_balance'>,
  currency: Currency,
): Wire<typeof TrialBalance> => ({
  currency: currency.code,
  accounts: accounts.map(({ account, balance }) => ({
    account,
    balance: currency.toNumber(balance),
  })),
  total: currency.toNumber(accounts.reduce((sum, { balance }) => sum + BigInt(balance), 0n)),
});

export const trialBalanceTable = ({
  accounts,
  total,
  currency,
}: Wire<typeof TrialBalance>): Table =>
  wholeTable(
    Type.Object({ ...AccountBalance.properties, currency: Shape.currency }),
    [...accounts, { account: 'total', balance: total }].map((row) => ({ ...row, currency })),
  );

const Owed = Type.Object({
  wallets: Shape.amount,
  undelivered_gifts: Shape.amount,
  amount: { ...Shape.amount, description: 'Wallets and undelivered gifts together.' },
});

const Turnover = Type.Object({
  count: Type.Integer({ description: 'Entries in wallets.' }),
  credited: Shape.amount,
  debited: Shape.amount,
});

export const PeriodReport = Type.Object({
  currency: Shape.currency,
  opening_liability: Shape.amount,
  closing_liability: Shape.amount,
  opening: Owed,
  movements: Type.Array(
    Type.Object({ type: Shape.choice(ENTRY_TYPES), ...Turnover.properties, ...Owed.properties }),
  ),
  closing: Owed,
});

export function periodReportOf(
  report: ReplyOf<'ledger.period'>,
  currency: Currency,
): Wire<typeof PeriodReport> {
  const owed = ({ wallets, undeliveredGifts }: Liability): Wire<typeof Owed> => ({
    wallets: currency.toNumber(wallets),
    undelivered_gifts: currency.toNumber(undeliveredGifts),
    amount: currency.toNumber(BigInt(wallets) + BigInt(undeliveredGifts)),
  });
  const [opening, closing] = [owed(report.opening), owed(report.closing)];
  return {
    currency: currency.code,
    opening_liability: opening.amount,
    closing_liability: closing.amount,
    opening,
    movements: report.movements.map((movement) => ({
      type: movement.type,
      count: movement.entries,
      credited: currency.toNumber(movement.credited),
      debited: currency.toNumber(movement.debited),
      ...owed(movement),
    })),
    closing,
  };
}

export const periodTable = (report: Wire<typeof PeriodReport>): Table =>
  wholeTable(
    Type.Object({
      line: Type.String(),
      ...Turnover.properties,
      ...Owed.properties,
      currency: Shape.currency,
    }),
    [
      { line: 'opening_liability', ...report.opening },
      ...report.movements.map((movement) => ({ line: movement.type, ...movement })),
      { line: 'closing_liability', ...report.closing },
    ].map((row) => ({ ...row, currency: report.currency })),
  );
