import { ok, refuse, type Result, type Settings, type WithdrawalQuote } from '@wallet/contracts';
import { type Currency, feeOn, type Minor, minor } from '@wallet/money';

/** The fee and the payout for an amount, if the store's rules allow that amount. */
export function quoteFor(
  amount: Minor,
  rules: Settings['withdrawals'],
  currency: Currency,
): Result<WithdrawalQuote> {
  const wanted = BigInt(amount);
  const min = currency.toMinor(rules.min_amount);
  const max = rules.max_amount === null ? wanted : currency.toMinor(rules.max_amount);
  const fee = feeOn(wanted, rules, currency);
  if (wanted < min)
    return refuse('amount_below_minimum', `The smallest withdrawal is ${currency.display(min)}.`);
  if (wanted > max)
    return refuse('amount_above_maximum', `The largest withdrawal is ${currency.display(max)}.`);
  if (wanted <= fee) {
    const message = `A withdrawal must be larger than its fee of ${currency.display(fee)}.`;
    return refuse('amount_below_minimum', message);
  }
  return ok({ amount, fee: minor(fee), payout: minor(wanted - fee) });
}
