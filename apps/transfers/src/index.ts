import { Module } from '@nestjs/common';
import type { Service } from '@wallet/messaging';
import { Codes } from './codes/codes';
import { Code, createCodeTables, Guess } from './codes/tables';
import { CompletedActions } from './hooks/completed-actions';
import { Transfers } from './sending/transfers';

@Module({ controllers: [Transfers], providers: [CompletedActions, Codes] })
class TransfersModule {}

export const transfers: Service = {
  name: 'transfers',
  module: TransfersModule,
  storage: [{ owner: 'transfers', migrations: [createCodeTables], entities: [Code, Guess] }],
};
