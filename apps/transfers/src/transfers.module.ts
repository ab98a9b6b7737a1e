import { Module } from '@nestjs/common';
import type { Service } from '@wallet/hosting';
import { Codes } from './codes/codes';
import { StepUp } from './codes/step-up';
import { addEntered, Code, createCodeTables, Guess } from './codes/tables';
import { CompletedActions } from './hooks/completed-actions';
import { QrCodes } from './qr/qr-codes';
import { createQrTable, QrRecord } from './qr/table';
import { GuessLimit } from './recipients/guess-limit';
import { createMissTable, Misses } from './recipients/misses';
import { Recipients } from './recipients/recipients';
import { Hooks } from './hooks/hooks';
import { TransfersData } from './personal-data';
import { Planner } from './rules/planner';
import { RefundBarrier } from './rules/refund-barrier';
import { Engine } from './sending/engine';
import { Transfers } from './sending/transfers';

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
