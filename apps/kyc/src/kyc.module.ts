import { Module } from '@nestjs/common';
import type { Service } from '@wallet/hosting';
import { Files } from './files/files.controller';
import { KycData } from './personal-data.service';
import { Reviews } from './submissions/submissions.service';
import { Statuses } from './statuses/statuses.controller';
import { Submissions } from './submissions/submissions.controller';
import { Submitting } from './submitting';
import { createKycTables } from './kyc.migrations';

@Module({ controllers: [Files, Reviews, Statuses, Submissions, Submitting], providers: [KycData] })
class KycModule {}

export const kyc: Service = {
  name: 'kyc',
  module: KycModule,
  storage: [{ owner: 'kyc', migrations: [createKycTables] }],
};
