import { Injectable } from '@nestjs/common';
import { ok, type Refusal, type Result, type Timestamp, type Transfer } from '@wallet/contracts';
import { Currency, type Minor, minor } from '@wallet/money';
import { type Hooks, Plugins } from '@wallet/plugins';

type Terms = Pick<Transfer, 'senderId' | 'recipientId' | 'amount' | 'fee'>;

/** The plugin hooks that run inside a transfer. No caller waits for an action. */
@Injectable()
export class TransferHooks {
  constructor(
    private readonly plugins: Plugins,
    private readonly currency: Currency,
  ) {}

  get reviewsTransfers(): boolean {
    const { plugins } = this;
    return plugins.has('wkwp_wallet_transfer_fee') || plugins.has('walletpro_pre_transfer');
  }

  get watchesFailures(): boolean {
    return this.plugins.has('wkwp_wallet_transfer_failed');
  }

  async fee(terms: Terms, note?: string): Promise<Result<Minor>> {
    const hook = 'wkwp_wallet_transfer_fee';
    if (!this.plugins.has(hook)) return ok(terms.fee);
    const args = this.argsOf(terms, note);
    const filtered = await this.plugins.filter(hook, args.fee, args);
    if (!filtered.ok) return filtered;
    const fee = this.currency.parse(filtered.value, { allowZero: true });
    return fee.ok
      ? ok(minor(fee.amount))
      : this.plugins.failed(hook, new Error(`The fee ${fee.reason}`));
  }

  /** Plugins may change the fee, and then refuse the transfer. */
  async review(planned: Transfer, note?: string): Promise<Result<Transfer>> {
    const fee = await this.fee(planned, note);
    if (!fee.ok) return fee;
    const transfer = { ...planned, fee: fee.value };
    const args = this.argsOf(transfer, note);
    const approved = await this.plugins.filter('walletpro_pre_transfer', null, args);
    return approved.ok ? ok(transfer) : approved;
  }

  codeIssued(terms: Terms, note: string | undefined, expiresAt: Timestamp): void {
    void this.plugins.act(
      'wkwp_wallet_transfer_otp_generated',
      this.argsOf(terms, note),
      expiresAt,
    );
  }

  failed(terms: Terms, note: string | undefined, { code, message }: Refusal): void {
    void this.plugins.act('wkwp_wallet_transfer_failed', this.argsOf(terms, note), {
      code,
      message,
    });
  }

  private argsOf({ senderId, recipientId, amount, fee }: Terms, note?: string): Hooks.TransferArgs {
    return {
      sender_id: senderId,
      recipient_id: recipientId,
      amount: this.currency.format(amount),
      fee: this.currency.format(fee),
      note: note ?? null,
    };
  }
}
