import { invalidParams, ok, refuse, type Result } from '@wallet/contracts';
import type { Minor } from '@wallet/money';

/** A QR code may fix the amount. If the payer offers one too, the two must agree. */
export function amountToPay(fixed: Minor | null, offered: Minor | undefined): Result<Minor> {
  const amount = fixed ?? offered;
  if (amount === undefined)
    return invalidParams({ amount: 'amount is needed, since this QR code names none.' });
  return offered === undefined || offered === amount
    ? ok(amount)
    : refuse('amount_mismatch', 'This QR code asks for a different amount.');
}
