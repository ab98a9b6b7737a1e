import {
  capsOf,
  ok,
  type Quote,
  refuse,
  type Refused,
  type Result,
  rulesOfRoles,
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

export interface Proposal {
  readonly type: Transfer['type'];
  readonly sender: User;
  readonly recipient: User;
  readonly amount: Minor;
}

export const QR_PAY_OFF = refuse('feature_disabled', 'QR pay is currently disabled.');
export const NO_RECIPIENT = refuse(
  'recipient_invalid',
  'No customer who can receive money was found.',
);

/** Why a customer cannot send anything. The ledger enforces locks again, where they cannot be raced. */
export function obstacle(
  { settings }: Store,
  type: Transfer['type'],
  sender: User,
): Refused | undefined {
  if (type === 'qr_pay' && !settings.qr_pay.enabled) return QR_PAY_OFF;
  if (!settings.transfers.enabled)
    return refuse('transfers_disabled', 'Transfers are currently disabled.');
  if (sender.suspended) return refuse('account_suspended', 'This account is suspended.');
  if (sender.staffLock || sender.selfLock)
    return refuse('transfers_locked', 'Transfers are locked for this account.');
  if (rulesOfRoles(settings, sender.roles).some((role) => role.can_transfer === false))
    return refuse('rest_forbidden', 'This kind of account is not allowed to send money.');
  return undefined;
}

const billingEmailOf = (user: User): string => user.billingEmail ?? user.email;

function recipientRefusal({ settings }: Store, sender: User, recipient: User): Refused | undefined {
  if (recipient.id === sender.id)
    return refuse('recipient_invalid', 'You cannot send money to yourself.');
  if (recipient.suspended) return NO_RECIPIENT;
  const sharesBilling = billingEmailOf(sender) === billingEmailOf(recipient);
  if (sharesBilling && !settings.transfers.allow_same_billing_email)
    return refuse(
      'recipient_invalid',
      'You cannot send money to an account with the same billing email.',
    );
  return undefined;
}

/** Whether a payment under the transfer rules needs a code, whatever is left of the allowance. */
export function needsCode({ settings, currency }: Store, { type, amount }: Transfer): boolean {
  if (type === 'transfer_request') return false;
  const threshold = type === 'qr_pay' ? currency.toMinor(settings.qr_pay.otp_threshold) : 0n;
  return settings.transfers.step_up && BigInt(amount) > threshold;
}

export const dailyLimitOf = ({ settings: { transfers }, currency }: Store): Minor | null =>
  transfers.daily_limit === null ? null : minor(currency.toMinor(transfers.daily_limit));

export const priced = ({ amount, fee }: Pick<Quote, 'amount' | 'fee'>): Quote => ({
  amount,
  fee,
  total: minor(BigInt(amount) + BigInt(fee)),
});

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
  return ok(priced({ amount: asked, fee: minor(feeOn(amount, transfers, currency)) }));
}

/** The ledger's instruction for a sender who has no `obstacle`. The ledger applies the limits in it. */
export function planTransfer(
  store: Store,
  { type, sender, recipient, amount }: Proposal,
): Result<Transfer> {
  const refused = recipientRefusal(store, sender, recipient);
  if (refused) return refused;
  const quoted = quote(store, amount);
  if (!quoted.ok) return quoted;

  return ok({
    do: 'transfer',
    type,
    senderId: sender.id,
    recipientId: recipient.id,
    amount,
    fee: quoted.value.fee,
    dailyLimit: dailyLimitOf(store),
    caps: capsOf(store.settings, store.currency),
    lifetimeDays: store.settings.credit.expiry_days ?? undefined,
  });
}
