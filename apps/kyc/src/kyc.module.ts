import { Module } from '@nestjs/common';
import type { Service } from '@wallet/hosting';
import { FileEntity } from './files/file.entity';
import { FilesController } from './files/files.controller';
import { migrations } from './kyc.migrations';
import { PersonalDataService } from './personal-data.service';
import { StatusesController } from './statuses/statuses.controller';
import { SubmissionEntity } from './submissions/submission.entity';
import { SubmissionsController } from './submissions/submissions.controller';
import { SubmissionsService } from './submissions/submissions.service';

@Module({
  controllers: [FilesController, StatusesController, SubmissionsController],
  providers: [PersonalDataService, SubmissionsService],
})
class KycModule {}

export const kyc: Service = {
  name: 'kyc',
  module: KycModule,
  storage: [{ owner: 'kyc', entities: [FileEntity, SubmissionEntity], migrations }],
};
