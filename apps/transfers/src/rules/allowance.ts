import { capsOf, type Settings, type Transfer } from '@wallet/contracts';
import { minor } from '@wallet/money';
import { dailyLimitOf, needsCode, type Proposal, type Store } from '../transfers/transfer.rules';

/** A gift that is not under the transfer rules: no fee, and no limit or gate while it is small. */
export const isPlainGift = ({ gifts }: Settings, type: Transfer['type']): boolean =>
  type === 'gift' && !gifts.apply_transfer_rules;

/** A plain gift as it is posted beyond the allowance. */
export const planPlainGift = (store: Store, { sender, recipient, amount }: Proposal): Transfer => ({
  do: 'transfer',
  type: 'gift',
  senderId: sender.id,
  recipientId: recipient.id,
  amount,
  fee: '0',
  dailyLimit: dailyLimitOf(store),
  caps: capsOf(store.settings, store.currency),
  lifetimeDays: store.settings.credit.expiry_days ?? undefined,
});

/** The instruction to post without a code, or null if the payment needs one whatever its size. */
export function withoutCode(store: Store, planned: Transfer, refusalKey: string): Transfer | null {
  const { settings, currency } = store;
  const { step_up, unconfirmed_limit: limit } = settings.transfers;
  const allowance = limit === null ? null : { limit: minor(currency.toMinor(limit)), refusalKey };

  // A small gift counts towards the daily limit, but is not stopped by it.
  if (isPlainGift(settings, planned.type)) return { ...planned, dailyLimit: null, allowance };
  if (needsCode(store, planned)) return null;
  if (planned.type === 'transfer') return planned;
  // While no codes are asked for, nothing more applies to this payment beyond the allowance.
  return { ...planned, allowance: step_up ? allowance : null };
}
