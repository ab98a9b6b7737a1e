import { Controller } from '@nestjs/common';
import {
  type CodeSent,
  type MoveToPlan,
  notFound,
  ok,
  type PlannedMove,
  type Quote,
  type ReplyOf,
  type RequestOf,
  type Result,
  type TransferRequest,
  type TransferView,
} from '@wallet/contracts';
import { AccountsClient } from '@wallet/accounts-client';
import { Handles } from '@wallet/messaging';
import { Codes } from '../codes/codes.service';
import { StepUp } from '../codes/step-up';
import { GuessLimit } from '../recipients/guess-limit';
import { type Draft, Planner } from '../rules/planner';
import { Engine } from './transfers.service';

const ownDraft = ({ actor, recipient, amount, note }: TransferRequest): Draft => ({
  type: 'transfer',
  senderId: actor.userId,
  recipient,
  typedBy: actor,
  amount,
  note,
});

@Controller()
export class Transfers {
  constructor(
    private readonly accounts: AccountsClient,
    private readonly guessLimit: GuessLimit,
    private readonly planner: Planner,
    private readonly engine: Engine,
    private readonly stepUp: StepUp,
    private readonly codes: Codes,
  ) {}

  @Handles('transfers.send')
  send(request: RequestOf<'transfers.send'>): Promise<Result<TransferView>> {
    const { actor, senderId, code } = request;
    return actor.staff !== undefined && senderId !== undefined
      ? this.engine.send(request, { ...ownDraft(request), senderId }, { stepUp: 'waived' })
      : this.engine.send(request, ownDraft(request), { stepUp: 'by_settings', code });
  }

  @Handles('transfers.send_gift')
  sendGift(request: RequestOf<'transfers.send_gift'>): Promise<Result<TransferView>> {
    const draft: Draft = { ...ownDraft(request), type: 'gift' };
    return this.engine.send(request, draft, { stepUp: 'by_settings', code: request.code });
  }

  @Handles('transfers.send_code')
  async sendCode(request: TransferRequest): Promise<Result<CodeSent>> {
    const plan = await this.planner.plan(ownDraft(request));
    return plan.ok ? this.engine.mailCode(plan.value) : plan;
  }

  @Handles('transfers.confirm')
  confirm(request: RequestOf<'transfers.confirm'>): Promise<Result<TransferView>> {
    return this.engine.send(request, ownDraft(request), { stepUp: 'required', code: request.code });
  }

  @Handles('transfers.quote')
  async quote({
    actor,
    amount,
    recipientId,
  }: RequestOf<'transfers.quote'>): Promise<Result<Quote>> {
    // A plugin may set the fee by recipient, and so give away whether there is one.
    const found = recipientId && (await this.guessLimit.find(actor, { id: recipientId }));
    if (found && !found.ok) return found;
    return this.planner.quote(actor.userId, amount, recipientId);
  }

  @Handles('transfers.plan')
  async plan({ recipientId, ...move }: MoveToPlan): Promise<Result<PlannedMove>> {
    const plan = await this.planner.plan({ ...move, recipient: { id: recipientId } });
    if (!plan.ok) return plan;
    const { instruction, unconfirmed, recipientLabel } = plan.value;
    return ok({ instruction, unconfirmed, recipientLabel });
  }

  @Handles('transfers.confirm_payment')
  async confirmPayment(request: RequestOf<'transfers.confirm_payment'>): Promise<Result<null>> {
    const confirmed = await this.stepUp.confirm(request, request, request.code);
    return confirmed.ok ? ok(null) : confirmed;
  }

  @Handles('transfers.sender_refusals')
  async obstacles({
    userId,
  }: RequestOf<'transfers.sender_refusals'>): Promise<ReplyOf<'transfers.sender_refusals'>> {
    const [transfer, qrPay] = await Promise.all([
      this.planner.obstacle('transfer', userId),
      this.planner.obstacle('qr_pay', userId),
    ]);
    return { transfer: transfer?.refusal ?? null, qr_pay: qrPay?.refusal ?? null };
  }

  @Handles('transfers.forgive_guesses')
  async forgiveGuesses({
    actor,
    userId,
  }: RequestOf<'transfers.forgive_guesses'>): Promise<Result<null, 'not_found'>> {
    if (!(await this.accounts.find({ id: userId }))) return notFound('customer');
    await this.codes.forgiveGuesses(actor, userId);
    return ok(null);
  }
}
