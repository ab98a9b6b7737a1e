import {
  capsOf,
  notFound,
  ok,
  type Quote,
  refuse,
  type Refused,
  restrictionRefusal,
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
  /** The result of looking the recipient up, which may itself have been refused. */
  readonly recipient: Result<User | null>;
  readonly amount: Minor;
}

export const NO_SUCH_SENDER = notFound('sender');
export const QR_PAY_OFF = refuse('feature_disabled', 'QR pay is currently disabled.');
const NO_RECIPIENT = refuse('recipient_invalid', 'No customer who can receive money was found.');

/** A gift that is not under the transfer rules: no fee, and no limit or KYC while it is small. */
export const isPlainGift = ({ gifts }: Settings, type: Transfer['type']): boolean =>
  type === 'gift' && !gifts.apply_transfer_rules;

/** The ledger's instruction for a transfer that passes every rule. The ledger applies its limits. */
export function planTransfer(store: Store, proposal: Proposal): Result<Transfer> {
  const { settings, currency } = store;
  const { type, sender, recipient, amount } = proposal;
  const isPlain = isPlainGift(settings, type);
  const refused = isPlain ? undefined : senderRefusal(settings, type, sender);
  if (refused) return refused;
  if (!recipient.ok) return recipient;
  if (!recipient.value) return NO_RECIPIENT;
  const quoted = isPlain
    ? ok(quoteOf({ amount, fee: '0' }))
    : (recipientRefusal(settings, sender, recipient.value) ?? quote(store, amount));
  if (!quoted.ok) return quoted;

  const { daily_limit: dailyLimit } = settings.transfers;
  return ok({
    do: 'transfer',
    type,
    senderId: sender.id,
    recipientId: recipient.value.id,
    amount,
    fee: quoted.value.fee,
    dailyLimit: dailyLimit === null ? null : minor(currency.toMinor(dailyLimit)),
    caps: capsOf(settings, currency),
    lifetimeDays: settings.credit.expiry_days ?? undefined,
  });
}

/** Why a customer cannot pay anybody in this way. */
export function senderRefusal(
  settings: Settings,
  type: Transfer['type'],
  sender: User,
): Refused | undefined {
  if (type === 'qr_pay' && !settings.qr_pay.enabled) return QR_PAY_OFF;
  if (!settings.transfers.enabled)
    return refuse('transfers_disabled', 'Transfers are currently disabled.');
  const restricted = restrictionRefusal(sender);
  if (restricted) return restricted;
  if (rulesOfRoles(settings, sender.roles).some((role) => role.can_transfer === false))
    return refuse('rest_forbidden', 'This kind of account is not allowed to send money.');
  return undefined;
}

const billingEmailOf = (user: User): string => user.billingEmail ?? user.email;

function recipientRefusal(settings: Settings, sender: User, recipient: User): Refused | undefined {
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

export const quoteOf = ({ amount, fee }: Pick<Quote, 'amount' | 'fee'>): Quote => ({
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
  return ok(quoteOf({ amount: asked, fee: minor(feeOn(amount, transfers, currency)) }));
}

/** Whether a payment under the transfer rules needs a code, whatever is left of the allowance. */
function needsCode({ settings, currency }: Store, { type, amount }: Transfer): boolean {
  if (type === 'transfer_request') return false;
  const threshold = type === 'qr_pay' ? currency.toMinor(settings.qr_pay.otp_threshold) : 0n;
  return settings.transfers.step_up && BigInt(amount) > threshold;
}

/** The instruction to post without a code, or null if one is needed however much allowance is left. */
export function instructionWithoutCode(
  store: Store,
  planned: Transfer,
  refusalKey: string,
): Transfer | null {
  const { settings, currency } = store;
  const { step_up, unconfirmed_limit: limit } = settings.transfers;
  const allowance = limit === null ? null : { limit: minor(currency.toMinor(limit)), refusalKey };

  // A small gift counts towards the daily limit, but is not stopped by it.
  if (isPlainGift(settings, planned.type)) return { ...planned, dailyLimit: null, allowance };
  if (needsCode(store, planned)) return null;
  // Codes are switched off, and an ordinary transfer never uses the allowance.
  if (planned.type === 'transfer') return planned;
  // If the store asks for no codes, the payment counts towards the allowance but may exceed it.
  return { ...planned, allowance: step_up ? allowance : null };
}
