import type { Currency } from './currency';
import { type Decimal, percentOf } from './minor-units';

export interface FeeRule {
  readonly fee_type: 'none' | 'fixed' | 'percent';
  /** An amount, or a percentage. */
  readonly fee_amount: Decimal;
}

export function feeOn(amount: bigint, rule: FeeRule, currency: Currency): bigint {
  switch (rule.fee_type) {
    case 'none':
      return 0n;
    case 'fixed':
      return currency.toMinor(rule.fee_amount);
    case 'percent':
      return percentOf(amount, rule.fee_amount);
  }
}
