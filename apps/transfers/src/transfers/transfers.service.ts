import { Injectable } from '@nestjs/common';
import {
  type RequestContext,
  type CodeSent,
  isAllowanceSpent,
  ok,
  type Outcome,
  type PaymentToConfirm,
  type Refused,
  type Result,
  type Transfer,
  transferIn,
  type TransferView,
} from '@wallet/contracts';
import { payUnderAllowance, Sagas } from '@wallet/messaging';
import { Codes, RESEND_AFTER_SECONDS } from '../codes/codes.service';
import { StepUp } from '../codes/step-up';
import { Hooks } from '../hooks/transfer-hooks';
import { type Draft, type Plan, Planner } from '../rules/planner';
import { priced } from './transfer.rules';

export interface Confirming {
  /** A waived code is never asked for, and a required one whatever the settings say. */
  readonly stepUp: 'waived' | 'by_settings' | 'required';
  readonly code?: string;
}

function transferOf(outcome: Outcome): Result<TransferView> {
  if (!outcome.ok) return outcome;
  const transfer = transferIn(outcome.value);
  if (!transfer) throw new Error('The outcome of a transfer holds no transfer');
  return ok(transfer);
}

const toConfirm = ({ instruction, recipientLabel, note }: Plan): PaymentToConfirm => ({
  terms: instruction,
  instruction,
  recipientLabel,
  note,
});

/** One engine behind both protocols, gifts and QR pay. */
@Injectable()
export class Engine {
  constructor(
    private readonly sagas: Sagas,
    private readonly planner: Planner,
    private readonly stepUp: StepUp,
    private readonly codes: Codes,
    private readonly hooks: Hooks,
  ) {}

  async send(
    acting: RequestContext,
    draft: Draft,
    confirming: Confirming,
  ): Promise<Result<TransferView>> {
    const planned = await this.planner.plan(draft);
    if (!planned.ok) return this.refuse(acting, planned);

    // The ledger knows a repeat by itself, but a repeat must not cost a guess or fail a second time.
    const needsCode = confirming.stepUp !== 'waived' && !planned.value.unconfirmed;
    if (needsCode || confirming.code !== undefined || this.hooks.watchesFailures) {
      const earlier = await this.sagas.recall(acting);
      if (earlier) return transferOf(earlier);
    }
    return transferOf(await this.pay(acting, planned.value, confirming));
  }

  async mailCode(plan: Plan): Promise<Result<CodeSent>> {
    const mailed = await this.stepUp.mailCode(toConfirm(plan));
    if (!mailed.ok) return mailed;
    return ok({
      ...priced(plan.instruction),
      recipientId: plan.instruction.recipientId,
      expiresAt: mailed.value,
      resendAfterSeconds: RESEND_AFTER_SECONDS,
    });
  }

  /** Gives the key's first answer, which may be an earlier success. */
  async refuse(acting: RequestContext, refused: Refused): Promise<Result<TransferView>> {
    return transferOf(await this.sagas.refuse(acting, refused));
  }

  private async pay(
    acting: RequestContext,
    plan: Plan,
    { stepUp, code }: Confirming,
  ): Promise<Outcome> {
    const { instruction, unconfirmed, note } = plan;
    const post = async (instruction: Transfer): Promise<Outcome> =>
      this.ended(plan, await this.sagas.post(acting, { instruction, note }));
    if (stepUp === 'waived') return post(instruction);

    const asksForCodes = plan.asksForCodes || stepUp === 'required';
    return payUnderAllowance<string | null>({
      hasCode: asksForCodes && code !== undefined,
      postUnconfirmed: unconfirmed && stepUp !== 'required' ? () => post(unconfirmed) : null,
      confirm: async () => {
        const unverified = plan.isPlainGift && (await this.planner.unverifiedParty(instruction));
        if (unverified) return unverified;
        return asksForCodes ? this.stepUp.confirm(acting, toConfirm(plan), code) : ok(null);
      },
      postConfirmed: async (codeId) =>
        codeId === null
          ? post({ ...instruction, allowance: null })
          : this.ended(plan, await this.codes.spend(acting, codeId, { instruction, note })),
      refuse: async (refused) => {
        const outcome = await this.sagas.refuse(acting, refused);
        return code === undefined ? outcome : this.ended(plan, outcome);
      },
    });
  }

  private ended({ instruction, note, isPlainGift }: Plan, outcome: Outcome): Outcome {
    if (!outcome.ok && !isPlainGift && !isAllowanceSpent(outcome))
      this.hooks.failed(instruction, note, outcome.refusal);
    return outcome;
  }
}
