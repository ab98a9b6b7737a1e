import { Injectable } from '@nestjs/common';
import {
  type Acting,
  type CodeSent,
  ok,
  type Outcome,
  refuse,
  type Refused,
  type Result,
  transferIn,
  type TransferView,
} from '@wallet/contracts';
import { Bus, Settlements } from '@wallet/messaging';
import { Codes, RESEND_AFTER_SECONDS } from '../codes/codes';
import { Hooks } from '../hooks/hooks';
import { type Draft, type Plan, Planner } from '../rules/planner';
import { priced } from '../rules/rules';

const CODE_REQUIRED = refuse(
  'otp_required',
  'A verification code has been sent to the account email. Resubmit with the otp field.',
);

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

/** One engine behind both protocols and QR pay. */
@Injectable()
export class Engine {
  constructor(
    private readonly bus: Bus,
    private readonly settlements: Settlements,
    private readonly planner: Planner,
    private readonly codes: Codes,
    private readonly hooks: Hooks,
  ) {}

  async send(
    acting: Acting,
    draft: Draft,
    { stepUp, code }: Confirming,
  ): Promise<Result<TransferView>> {
    const planned = await this.planner.plan(draft);
    if (!planned.ok) return this.refuse(acting, planned);
    const plan = planned.value;
    const move = { instruction: plan.instruction, note: plan.note };
    const needsCode = stepUp === 'by_settings' ? plan.needsCode : stepUp === 'required';

    // The ledger knows a repeat by itself, but a repeat must not cost a guess or fail a second time.
    if (needsCode || this.hooks.watchesFailures) {
      const earlier = await this.settlements.recall(acting);
      if (earlier) return transferOf(earlier);
    }
    if (!needsCode) return this.ended(plan, await this.settlements.post(acting, move));
    if (code !== undefined) return this.ended(plan, await this.codes.spend(acting, code, move));
    const sent = await this.mailCode(plan);
    return this.refuse(acting, sent.ok ? CODE_REQUIRED : sent);
  }

  /** Nobody is sent a code for a transfer that the ledger would refuse. */
  async mailCode({ instruction, note, recipientLabel }: Plan): Promise<Result<CodeSent>> {
    const checked = await this.bus.call('ledger.check', instruction);
    const issued = checked.ok ? await this.codes.issue(instruction, recipientLabel) : checked;
    if (!issued.ok) return issued;
    this.hooks.codeIssued(instruction, note, issued.value);
    return ok({
      ...priced(instruction),
      recipientId: instruction.recipientId,
      expiresAt: issued.value,
      resendAfterSeconds: RESEND_AFTER_SECONDS,
    });
  }

  /** Gives the key's first answer, which may be an earlier success. */
  async refuse(acting: Acting, refused: Refused): Promise<Result<TransferView>> {
    return transferOf(await this.settlements.refuse(acting, refused));
  }

  private ended({ instruction, note }: Plan, outcome: Outcome): Result<TransferView> {
    if (!outcome.ok) this.hooks.failed(instruction, note, outcome.refusal);
    return transferOf(outcome);
  }
}
