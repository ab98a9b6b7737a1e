import { Controller } from '@nestjs/common';
import {
  type CodeSent,
  notFound,
  ok,
  type Outcome,
  type Quote,
  type Refusal,
  refuse,
  type Refused,
  type RequestOf,
  type Result,
  type Transfer,
  transferIn,
  type TransferRequest,
  type TransferView,
  type User,
  type UserId,
  type UserQuery,
} from '@wallet/contracts';
import { Bus, Directory, Handles, Settlements } from '@wallet/messaging';
import { Currency, minor } from '@wallet/money';
import { Codes, RESEND_AFTER_SECONDS } from '../codes/codes';
import { obstacle, planTransfer, quote, type Store } from '../rules/rules';

const NO_SUCH_SENDER = notFound('sender');
const CODE_REQUIRED = refuse(
  'otp_required',
  'A verification code has been sent to the account email. Resubmit with the otp field.',
);

interface Plan {
  readonly instruction: Transfer;
  readonly needsCode: boolean;
  readonly recipientLabel: string;
}

/** A first name, and what the sender typed: a code's mail gives no stranger's address away. */
function labelFor(query: UserQuery, recipient: User | null): string {
  const typed =
    'id' in query ? `customer #${query.id}` : 'email' in query ? query.email : query.login;
  return recipient?.firstName ? `${recipient.firstName} (${typed.trim()})` : typed.trim();
}

function transferOf(outcome: Outcome): Result<TransferView> {
  if (!outcome.ok) return outcome;
  const transfer = transferIn(outcome.value);
  if (!transfer) throw new Error('The outcome of a transfer holds no transfer');
  return ok(transfer);
}

/** One engine behind both protocols. */
@Controller()
export class Transfers {
  constructor(
    private readonly bus: Bus,
    private readonly directory: Directory,
    private readonly settlements: Settlements,
    private readonly codes: Codes,
    private readonly currency: Currency,
  ) {}

  @Handles('transfers.send')
  async send(request: RequestOf<'transfers.send'>): Promise<Result<TransferView>> {
    const plan = await this.plan(request);
    if (!plan.ok) return this.refuse(request, plan);
    const { instruction, needsCode } = plan.value;
    const move = { instruction, note: request.note };
    if (!needsCode) return transferOf(await this.settlements.post(request, move));

    const earlier = await this.settlements.recall(request);
    if (earlier) return transferOf(earlier);
    if (request.code !== undefined)
      return transferOf(await this.codes.spend(request, request.code, move));
    const sent = await this.mailCode(plan.value);
    return this.refuse(request, sent.ok ? CODE_REQUIRED : sent);
  }

  @Handles('transfers.send_code')
  async sendCode(request: TransferRequest): Promise<Result<CodeSent>> {
    const plan = await this.plan({ ...request, senderId: undefined });
    return plan.ok ? this.mailCode(plan.value) : plan;
  }

  @Handles('transfers.confirm')
  async confirm(request: RequestOf<'transfers.confirm'>): Promise<Result<TransferView>> {
    const earlier = await this.settlements.recall(request);
    if (earlier) return transferOf(earlier);
    const plan = await this.plan({ ...request, senderId: undefined });
    if (!plan.ok) return this.refuse(request, plan);
    const move = { instruction: plan.value.instruction, note: request.note };
    return transferOf(await this.codes.spend(request, request.code, move));
  }

  @Handles('transfers.quote')
  async quote({ actor, amount }: RequestOf<'transfers.quote'>): Promise<Result<Quote>> {
    const refusal = await this.obstacle(actor);
    return refusal ? { ok: false, refusal } : quote(await this.store(), amount);
  }

  @Handles('transfers.obstacle')
  async obstacle({ userId }: { readonly userId?: UserId }): Promise<Refusal | null> {
    const sender = userId === undefined ? null : await this.directory.find({ id: userId });
    return (sender ? obstacle(await this.store(), sender) : NO_SUCH_SENDER)?.refusal ?? null;
  }

  @Handles('transfers.forgive_guesses')
  async forgiveGuesses({
    actor,
    userId,
  }: RequestOf<'transfers.forgive_guesses'>): Promise<Result<null, 'not_found'>> {
    if (!(await this.directory.find({ id: userId }))) return notFound('customer');
    await this.codes.forgiveGuesses(actor, userId);
    return ok(null);
  }

  private async store(): Promise<Store> {
    return { settings: await this.directory.settings(), currency: this.currency };
  }

  private async plan({
    actor,
    senderId: named,
    recipient: query,
    amount,
  }: TransferRequest): Promise<Result<Plan>> {
    const onBehalf = actor.staff !== undefined && named !== undefined;
    const senderId = onBehalf ? named : actor.userId;
    if (senderId === undefined) return NO_SUCH_SENDER;
    const [store, sender, recipient] = await Promise.all([
      this.store(),
      this.directory.find({ id: senderId }),
      this.directory.find(query),
    ]);
    if (!sender) return NO_SUCH_SENDER;
    const planned = planTransfer(store, { sender, recipient }, amount);
    if (!planned.ok) return planned;

    return ok({
      instruction: planned.value,
      needsCode: store.settings.transfers.step_up && !onBehalf,
      recipientLabel: labelFor(query, recipient),
    });
  }

  /** Nobody is sent a code for a transfer that the ledger would refuse. */
  private async mailCode({ instruction, recipientLabel }: Plan): Promise<Result<CodeSent>> {
    const checked = await this.bus.call('ledger.check', instruction);
    const issued = checked.ok ? await this.codes.issue(instruction, recipientLabel) : checked;
    if (!issued.ok) return issued;
    const { recipientId, amount, fee } = instruction;
    const total = minor(BigInt(amount) + BigInt(fee));
    return ok({
      recipientId,
      amount,
      fee,
      total,
      expiresAt: issued.value,
      resendAfterSeconds: RESEND_AFTER_SECONDS,
    });
  }

  private async refuse(request: TransferRequest, refused: Refused): Promise<Result<TransferView>> {
    return transferOf(await this.settlements.refuse(request, refused));
  }
}
