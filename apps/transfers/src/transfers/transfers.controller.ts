import { Controller } from '@nestjs/common';
import {
  type CodeSent,
  type MoveToPlan,
  ok,
  type PlannedMove,
  type RequestOf,
  type Result,
  type TransferRequest,
  type TransferView,
} from '@wallet/contracts';
import { Handles } from '@wallet/messaging';
import { RESEND_AFTER_SECONDS } from '../codes/codes.service';
import { StepUp } from '../codes/step-up';
import { quoteOf } from './transfer.rules';
import { type Draft, TransfersService } from './transfers.service';

const ownDraft = ({ actor, recipient, amount, note }: TransferRequest): Draft => ({
  type: 'transfer',
  senderId: actor.userId,
  recipient,
  lookedUpBy: actor,
  amount,
  note,
});

@Controller()
export class TransfersController {
  constructor(
    private readonly transfers: TransfersService,
    private readonly stepUp: StepUp,
  ) {}

  @Handles('transfers.send')
  send(request: RequestOf<'transfers.send'>): Promise<Result<TransferView>> {
    const { actor, senderId, code } = request;
    // Only staff may name a sender. A customer always pays from their own wallet.
    return actor.staff !== undefined && senderId !== undefined
      ? this.transfers.send(request, { ...ownDraft(request), senderId }, { stepUp: 'waived' })
      : this.transfers.send(request, ownDraft(request), { stepUp: 'by_settings', code });
  }

  @Handles('transfers.send_gift')
  sendGift(request: RequestOf<'transfers.send_gift'>): Promise<Result<TransferView>> {
    const draft: Draft = { ...ownDraft(request), type: 'gift' };
    return this.transfers.send(request, draft, { stepUp: 'by_settings', code: request.code });
  }

  @Handles('transfers.send_code')
  async sendCode(request: TransferRequest): Promise<Result<CodeSent>> {
    const plan = await this.transfers.plan(ownDraft(request));
    if (!plan.ok) return plan;
    const mailed = await this.stepUp.mailCode(plan.value);
    if (!mailed.ok) return mailed;
    const { instruction } = plan.value;
    return ok({
      ...quoteOf(instruction),
      recipientId: instruction.recipientId,
      expiresAt: mailed.value,
      resendAfterSeconds: RESEND_AFTER_SECONDS,
    });
  }

  @Handles('transfers.confirm')
  confirm(request: RequestOf<'transfers.confirm'>): Promise<Result<TransferView>> {
    return this.transfers.send(request, ownDraft(request), {
      stepUp: 'required',
      code: request.code,
    });
  }

  @Handles('transfers.plan')
  async plan({ recipientId, ...move }: MoveToPlan): Promise<Result<PlannedMove>> {
    const plan = await this.transfers.plan({ ...move, recipient: { id: recipientId } });
    if (!plan.ok) return plan;
    const { instruction, withoutCode, recipientLabel } = plan.value;
    return ok({ instruction, withoutCode, recipientLabel });
  }
}
