import { Module } from '@nestjs/common';
import type { Service } from '@wallet/messaging';
import { Statuses } from './statuses';
import { createKycTables } from './tables';

@Module({ controllers: [Statuses] })
class KycModule {}

export const kyc: Service = {
  name: 'kyc',
  module: KycModule,
  storage: [{ owner: 'kyc', migrations: [createKycTables], entities: [] }],
};
