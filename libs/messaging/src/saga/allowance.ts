import { isAllowanceSpent, type Outcome, type Refused, type Result } from '@wallet/contracts';

/** The steps of a payment to another person. `Confirmation` is what a correct code yields. */
export interface PaymentSteps<Confirmation> {
  readonly hasCode: boolean;
  /** Posts the payment against the allowance. Null if it needs a code in any case. */
  readonly postWithoutCode: (() => Promise<Outcome>) | null;
  /** Applies the checks beyond the allowance. Without a code, it may mail one and refuse. */
  confirm(): Promise<Result<Confirmation>>;
  postConfirmed(confirmation: Confirmation): Promise<Outcome>;
  refuse(refused: Refused): Promise<Outcome>;
}

/**
 * The allowance is what a customer may pay without a one-time code. This pays with the caller's code
 * if it is right, or else out of the allowance. A code is asked for, or a wrong one refused, only if
 * the payment always needs one or the ledger finds the allowance spent.
 */
export async function payWithOrWithoutCode<Confirmation>(
  steps: PaymentSteps<Confirmation>,
): Promise<Outcome> {
  const byCode = steps.hasCode ? await steps.confirm() : undefined;
  if (!byCode?.ok && steps.postWithoutCode) {
    const outcome = await steps.postWithoutCode();
    if (!isAllowanceSpent(outcome)) return outcome;
  }
  const confirmed = byCode ?? (await steps.confirm());
  return confirmed.ok ? steps.postConfirmed(confirmed.value) : steps.refuse(confirmed);
}
