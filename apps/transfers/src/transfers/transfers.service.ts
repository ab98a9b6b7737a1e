import { Injectable } from '@nestjs/common';
import { AccountsClient } from '@wallet/accounts-client';
import {
  type Actor,
  isAllowanceSpent,
  ok,
  type Outcome,
  type PaymentToConfirm,
  type PlannedMove,
  type Refused,
  type RequestContext,
  type Result,
  type Transfer,
  transferIn,
  type TransferView,
  type UserId,
  type UserQuery,
} from '@wallet/contracts';
import { Bus, payWithOrWithoutCode, Sagas } from '@wallet/messaging';
import { Currency, type Minor } from '@wallet/money';
import { randomToken } from '@wallet/platform';
import { CodesService } from '../codes/codes.service';
import { StepUp } from '../codes/step-up';
import { TransferHooks } from '../hooks/transfer-hooks';
import { LookupLimit } from '../recipients/lookup-limit';
import { recipientLabel } from '../recipients/payee';
import { KycCheck } from './kyc-check';
import { RefundBarrier } from './refund-barrier';
import {
  isPlainGift,
  NO_SUCH_SENDER,
  planTransfer,
  instructionWithoutCode,
} from './transfer.rules';

export interface Draft {
  readonly type: Transfer['type'];
  readonly senderId: UserId | undefined;
  readonly recipient: UserQuery;
  /** Whose recipient look-ups are rate-limited. It is unset for QR codes and money requests. */
  readonly lookedUpBy?: Actor;
  readonly amount: Minor;
  readonly note?: string;
}

interface Plan extends PlannedMove, PaymentToConfirm {
  readonly instruction: Transfer;
  /** Whether the store asks for one-time codes at all. */
  readonly asksForCodes: boolean;
  /** No plugin reviews a plain gift, and KYC applies to it only beyond the allowance. */
  readonly isPlainGift: boolean;
}

interface Confirmation {
  /** A waived code is never asked for, and a required one is asked for whatever the settings say. */
  readonly stepUp: 'waived' | 'by_settings' | 'required';
  readonly code?: string;
}

function viewOf(outcome: Outcome): Result<TransferView> {
  if (!outcome.ok) return outcome;
  const transfer = transferIn(outcome.value);
  if (!transfer) throw new Error('The outcome of a transfer holds no transfer');
  return ok(transfer);
}

/** Moves money from one wallet to another, as a transfer, a gift or a QR payment. */
@Injectable()
export class TransfersService {
  constructor(
    private readonly bus: Bus,
    private readonly sagas: Sagas,
    private readonly accounts: AccountsClient,
    private readonly lookupLimit: LookupLimit,
    private readonly kyc: KycCheck,
    private readonly refunds: RefundBarrier,
    private readonly hooks: TransferHooks,
    private readonly stepUp: StepUp,
    private readonly codes: CodesService,
    private readonly currency: Currency,
  ) {}

  async send(
    context: RequestContext,
    draft: Draft,
    confirmation: Confirmation,
  ): Promise<Result<TransferView>> {
    const plan = await this.plan(draft);
    if (!plan.ok) return this.refuse(context, plan);

    // Look for an earlier outcome first, so that a retry uses up no code attempt and reruns no hook.
    const needsCode = confirmation.stepUp !== 'waived' && !plan.value.withoutCode;
    if (needsCode || confirmation.code !== undefined || this.hooks.watchesFailures) {
      const earlier = await this.sagas.recall(context);
      if (earlier) return viewOf(earlier);
    }
    return viewOf(await this.pay(context, plan.value, confirmation));
  }

  /** Refuses, unless the idempotency key already has an outcome, which is returned instead. */
  async refuse(context: RequestContext, refused: Refused): Promise<Result<TransferView>> {
    return viewOf(await this.sagas.refuse(context, refused));
  }

  /** All that is decided before the ledger is asked: the rules, KYC, plugins, then open refunds. */
  async plan(draft: Draft): Promise<Result<Plan>> {
    const { type, senderId, recipient: query, lookedUpBy, amount, note } = draft;
    if (senderId === undefined) return NO_SUCH_SENDER;
    const settings = await this.accounts.settings();
    const [sender, recipient] = await Promise.all([
      this.accounts.find({ id: senderId }),
      lookedUpBy ? this.lookupLimit.find(lookedUpBy, query) : this.accounts.find(query).then(ok),
    ]);
    if (!sender) return NO_SUCH_SENDER;

    const store = { settings, currency: this.currency };
    const isPlain = isPlainGift(settings, type);
    let planned = planTransfer(store, { type, sender, recipient, amount });
    if (planned.ok && !isPlain && settings.kyc.required_features.length > 0)
      planned = (await this.kyc.refusalFor(planned.value)) ?? planned;
    if (planned.ok && !isPlain && this.hooks.reviewsTransfers)
      planned = await this.hooks.review(planned.value, note);
    if (!planned.ok) return planned;
    const unsettled = await this.refunds.refusalFor(senderId);
    if (unsettled) return unsettled;

    return ok({
      instruction: planned.value,
      terms: planned.value,
      withoutCode: instructionWithoutCode(store, planned.value, randomToken(16)),
      recipientLabel: recipientLabel(query, recipient.ok ? recipient.value : null),
      note,
      asksForCodes: settings.transfers.step_up,
      isPlainGift: isPlain,
    });
  }

  private pay(
    context: RequestContext,
    plan: Plan,
    { stepUp, code }: Confirmation,
  ): Promise<Outcome> {
    const { instruction, withoutCode, note } = plan;
    if (stepUp === 'waived') return this.post(context, plan, instruction);

    const asksForCodes = plan.asksForCodes || stepUp === 'required';
    return payWithOrWithoutCode<string | null>({
      hasCode: asksForCodes && code !== undefined,
      postWithoutCode:
        withoutCode && stepUp !== 'required' ? () => this.post(context, plan, withoutCode) : null,
      confirm: async () => {
        const unverified = plan.isPlainGift && (await this.kyc.refusalFor(instruction));
        if (unverified) return unverified;
        return asksForCodes ? this.stepUp.confirm(context, plan, code) : ok(null);
      },
      postConfirmed: async (codeId) =>
        codeId === null
          ? this.post(context, plan, { ...instruction, allowance: null })
          : this.reportFailure(
              plan,
              await this.codes.spend(context, codeId, { instruction, note }),
            ),
      refuse: async (refused) => {
        const outcome = await this.sagas.refuse(context, refused);
        return code === undefined ? outcome : this.reportFailure(plan, outcome);
      },
    });
  }

  /** Without a code to spend, no record here changes, so this needs no saga and no SQL. */
  private async post(
    { actor, idempotency }: RequestContext,
    plan: Plan,
    instruction: Transfer,
  ): Promise<Outcome> {
    const command = { key: randomToken(16), ...idempotency, actor, instruction, note: plan.note };
    return this.reportFailure(plan, await this.bus.call('ledger.post', command));
  }

  /** Tells plugins of a refusal, and gives the outcome back. */
  private reportFailure({ instruction, note, isPlainGift }: Plan, outcome: Outcome): Outcome {
    if (!outcome.ok && !isPlainGift && !isAllowanceSpent(outcome))
      this.hooks.failed(instruction, note, outcome.refusal);
    return outcome;
  }
}
