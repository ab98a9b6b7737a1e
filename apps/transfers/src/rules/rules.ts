import {
  ok,
  type Quote,
  refuse,
  type Refused,
  type Result,
  type Settings,
  type Transfer,
  type User,
} from '@wallet/contracts';
import { type Currency, feeOn, type Minor, minor } from '@wallet/money';

/** What the rules depend on, besides the transfer itself. */
export interface Store {
  readonly settings: Settings;
  readonly currency: Currency;
}

export interface Parties {
  readonly sender: User;
  readonly recipient: User | null;
}

/** Why a customer cannot send anything. The ledger enforces locks again, where they cannot be raced. */
export function obstacle({ settings }: Store, sender: User): Refused | undefined {
  if (!settings.transfers.enabled)
    return refuse('transfers_disabled', 'Transfers are currently disabled.');
  if (sender.suspended) return refuse('account_suspended', 'This account is suspended.');
  if (sender.staffLock || sender.selfLock)
    return refuse('transfers_locked', 'Transfers are locked for this account.');
  return undefined;
}

export function quote({ settings: { transfers }, currency }: Store, asked: Minor): Result<Quote> {
  const amount = BigInt(asked);
  const smallest = currency.toMinor(transfers.min_amount);
  const largest = transfers.max_amount === null ? amount : currency.toMinor(transfers.max_amount);
  if (amount < smallest)
    return refuse(
      'amount_below_minimum',
      `The least that can be sent is ${currency.display(smallest)}.`,
    );
  if (amount > largest)
    return refuse(
      'amount_above_maximum',
      `The most that can be sent at once is ${currency.display(largest)}.`,
    );
  const fee = feeOn(amount, transfers, currency);
  return ok({ amount: asked, fee: minor(fee), total: minor(amount + fee) });
}

/** The ledger's instruction for a transfer that passes every rule that can be known beforehand. */
export function planTransfer(
  store: Store,
  { sender, recipient }: Parties,
  amount: Minor,
): Result<Transfer> {
  const barred = obstacle(store, sender);
  if (barred) return barred;
  if (recipient?.id === sender.id)
    return refuse('recipient_invalid', 'You cannot send money to yourself.');
  if (!recipient || recipient.suspended)
    return refuse('recipient_invalid', 'No customer who can receive money was found.');
  const quoted = quote(store, amount);
  if (!quoted.ok) return quoted;

  const { transfers, credit } = store.settings;
  return ok({
    do: 'transfer',
    type: 'transfer',
    senderId: sender.id,
    recipientId: recipient.id,
    amount,
    fee: quoted.value.fee,
    dailyLimit:
      transfers.daily_limit === null ? null : minor(store.currency.toMinor(transfers.daily_limit)),
    caps: [],
    lifetimeDays: credit.expiry_days ?? undefined,
  });
}
