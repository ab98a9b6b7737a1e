import { Module } from '@nestjs/common';
import type { Service } from '@wallet/hosting';
import { CodeEntity, GuessEntity } from './codes/code.entity';
import { CodesController } from './codes/codes.controller';
import { CodesService } from './codes/codes.service';
import { StepUp } from './codes/step-up';
import { CompletedActions } from './hooks/completed-actions';
import { TransferHooks } from './hooks/transfer-hooks';
import { TransfersData } from './personal-data';
import { QrCodeEntity } from './qr/qr-code.entity';
import { QrCodesController } from './qr/qr-codes.controller';
import { LookupLimit } from './recipients/lookup-limit';
import { MissesEntity } from './recipients/misses.entity';
import { MissesService } from './recipients/misses.service';
import { RecipientsController } from './recipients/recipients.controller';
import { transfersMigrations } from './transfers.migrations';
import { KycCheck } from './transfers/kyc-check';
import { QuotesController } from './transfers/quotes.controller';
import { RefundBarrier } from './transfers/refund-barrier';
import { TransfersController } from './transfers/transfers.controller';
import { TransfersService } from './transfers/transfers.service';

@Module({
  controllers: [
    TransfersController,
    QuotesController,
    CodesController,
    QrCodesController,
    RecipientsController,
  ],
  providers: [
    TransfersService,
    CodesService,
    CompletedActions,
    KycCheck,
    LookupLimit,
    MissesService,
    RefundBarrier,
    StepUp,
    TransferHooks,
    TransfersData,
  ],
})
class TransfersModule {}

export const transfers: Service = {
  name: 'transfers',
  module: TransfersModule,
  storage: [
    {
      owner: 'transfers',
      migrations: transfersMigrations,
      entities: [CodeEntity, GuessEntity, QrCodeEntity, MissesEntity],
    },
  ],
};
