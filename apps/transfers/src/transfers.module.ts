import { Module } from '@nestjs/common';
import type { Service } from '@wallet/hosting';
import { Codes } from './codes/codes.service';
import { StepUp } from './codes/step-up';
import { addEntered, Code, createCodeTables, Guess } from './codes/code.entity';
import { CompletedActions } from './hooks/completed-actions';
import { QrCodes } from './qr/qr-codes.service';
import { createQrTable, QrRecord } from './qr/qr-code.entity';
import { GuessLimit } from './recipients/guess-limit';
import { createMissTable, Misses } from './recipients/misses.service';
import { Recipients } from './recipients/recipients.controller';
import { Hooks } from './hooks/transfer-hooks';
import { TransfersData } from './personal-data';
import { Planner } from './rules/planner';
import { RefundBarrier } from './transfers/refund-barrier';
import { Engine } from './transfers/transfers.service';
import { Transfers } from './transfers/transfers.controller';

@Module({
  controllers: [QrCodes, Recipients, Transfers],
  providers: [
    TransfersData,
    CompletedActions,
    Codes,
    Engine,
    GuessLimit,
    Hooks,
    Misses,
    Planner,
    RefundBarrier,
    StepUp,
  ],
})
class TransfersModule {}

export const transfers: Service = {
  name: 'transfers',
  module: TransfersModule,
  storage: [
    {
      owner: 'transfers',
      migrations: [createCodeTables, createQrTable, addEntered, createMissTable],
      entities: [Code, Guess, QrRecord],
    },
  ],
};
