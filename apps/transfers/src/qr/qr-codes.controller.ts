import { Controller } from '@nestjs/common';
import {
  notFound,
  ok,
  type QrCode,
  type QrPayment,
  type ReplyOf,
  type RequestOf,
  type Result,
  type TransferView,
  WALLET_PAGES_PATH,
} from '@wallet/contracts';
import { Database } from '@wallet/database';
import { AccountsClient } from '@wallet/accounts-client';
import { Handles, IdempotencyStore } from '@wallet/messaging';
import { Config, randomToken } from '@wallet/platform';
import { payeeOf } from '../recipients/payee';
import { QR_PAY_OFF } from '../transfers/transfer.rules';
import { TransfersService } from '../transfers/transfers.service';
import { QrCodeEntity } from './qr-code.entity';
import { amountToPay } from './qr-code.rules';

const NO_SUCH_CODE = notFound('QR code');
const CODE_PATTERN = /^[\w-]+$/;

/** A QR code names who is to be paid, and perhaps how much. It works until it is replaced. */
@Controller()
export class QrCodesController {
  constructor(
    private readonly database: Database,
    private readonly accounts: AccountsClient,
    private readonly idempotencyStore: IdempotencyStore,
    private readonly transfers: TransfersService,
    private readonly config: Config,
  ) {}

  @Handles('transfers.create_qr_code')
  async create(request: RequestOf<'transfers.create_qr_code'>): Promise<Result<QrCode>> {
    const { qr_pay } = await this.accounts.settings();
    return this.idempotencyStore.once<QrCode>(request, async ({ manager }) => {
      if (!qr_pay.enabled) return QR_PAY_OFF;
      const record = {
        ownerId: request.userId,
        code: randomToken(16),
        amount: request.amount ?? null,
      };
      await manager.upsert(QrCodeEntity, record, ['ownerId']);
      return ok(this.viewOf(record));
    });
  }

  @Handles('transfers.read_qr_code')
  async read({
    qrCode,
  }: RequestOf<'transfers.read_qr_code'>): Promise<ReplyOf<'transfers.read_qr_code'>> {
    const record = await this.find(qrCode);
    if (!record.ok) return record;
    const owner = await this.accounts.find({ id: record.value.ownerId });
    if (!owner || owner.suspended) return NO_SUCH_CODE;
    return ok({ ...this.viewOf(record.value), owner: payeeOf(owner) });
  }

  @Handles('transfers.qr_pay')
  async pay(request: QrPayment): Promise<Result<TransferView>> {
    const { actor, note, code } = request;
    const record = await this.find(request.qrCode);
    if (!record.ok) return this.transfers.refuse(request, record);
    const amount = amountToPay(record.value.amount, request.amount);
    if (!amount.ok) return this.transfers.refuse(request, amount);
    const recipient = { id: record.value.ownerId };
    return this.transfers.send(
      request,
      { type: 'qr_pay', senderId: actor.userId, recipient, amount: amount.value, note },
      { stepUp: 'by_settings', code },
    );
  }

  private async find(code: string): Promise<Result<QrCodeEntity>> {
    if (!(await this.accounts.settings()).qr_pay.enabled) return QR_PAY_OFF;
    const record =
      CODE_PATTERN.test(code) && (await this.database.manager.findOneBy(QrCodeEntity, { code }));
    return record ? ok(record) : NO_SUCH_CODE;
  }

  private viewOf({ code, amount }: QrCodeEntity): QrCode {
    return { code, amount, url: `${this.config.publicUrl}${WALLET_PAGES_PATH}/pay?code=${code}` };
  }
}
