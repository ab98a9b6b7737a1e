import { Module } from '@nestjs/common';
import type { Service } from '@wallet/hosting';
import { Files } from './files';
import { KycData } from './personal-data';
import { Reviews } from './reviews';
import { Statuses } from './statuses';
import { Submissions } from './submissions';
import { Submitting } from './submitting';
import { createKycTables } from './tables';

@Module({ controllers: [Files, Reviews, Statuses, Submissions, Submitting], providers: [KycData] })
class KycModule {}

export const kyc: Service = {
  name: 'kyc',
  module: KycModule,
  storage: [{ owner: 'kyc', migrations: [createKycTables] }],
};
