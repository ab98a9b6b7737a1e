import { Controller } from '@nestjs/common';
import type {
  KycIdentity,
  KycReceipt,
  KycSearch,
  KycSubmission,
  Page,
  RequestOf,
  Result,
} from '@wallet/contracts';
import { Database, searchEntities } from '@wallet/database';
import { Handles } from '@wallet/messaging';
import { Keyring } from '@wallet/platform';
import { type FindOptionsWhere, In } from 'typeorm';
import { FileEntity } from '../files/file.entity';
import { fileViewOf } from '../files/file.rules';
import { SubmissionEntity } from './submission.entity';
import { SubmissionsService } from './submissions.service';

@Controller()
export class SubmissionsController {
  constructor(
    private readonly submissions: SubmissionsService,
    private readonly database: Database,
    private readonly keyring: Keyring,
  ) {}

  @Handles('kyc.submit')
  submit(request: RequestOf<'kyc.submit'>): Promise<Result<KycReceipt>> {
    return this.submissions.submit(request);
  }

  @Handles('kyc.review')
  review(decision: RequestOf<'kyc.review'>): Promise<Result<KycReceipt>> {
    return this.submissions.review(decision);
  }

  @Handles('kyc.set_status')
  setStatus(decision: RequestOf<'kyc.set_status'>): Promise<Result<KycReceipt>> {
    return this.submissions.setStatus(decision);
  }

  @Handles('kyc.latest')
  latest({ userId }: RequestOf<'kyc.latest'>): Promise<KycSubmission | null> {
    return this.newest({ userId });
  }

  @Handles('kyc.submission')
  find({ id }: RequestOf<'kyc.submission'>): Promise<KycSubmission | null> {
    return this.newest({ id });
  }

  @Handles('kyc.submissions')
  async list(search: KycSearch): Promise<Page<KycSubmission>> {
    const query = this.database.manager.createQueryBuilder(SubmissionEntity, 'submission');
    const page = await searchEntities(query, search, ['status', 'userId'], 'submittedAt');
    return { ...page, items: await this.unseal(page.items) };
  }

  private async newest(where: FindOptionsWhere<SubmissionEntity>): Promise<KycSubmission | null> {
    const order = { id: 'DESC' } as const;
    const found = await this.database.manager.findOne(SubmissionEntity, { where, order });
    return found && ((await this.unseal([found]))[0] ?? null);
  }

  private async unseal(submissions: readonly SubmissionEntity[]): Promise<KycSubmission[]> {
    const files = await this.database.manager.find(FileEntity, {
      where: { submissionId: In(submissions.map(({ id }) => id)) },
      order: { position: 'ASC' },
    });
    return submissions.map(({ identity, note, submittedAt, reviewedAt, ...submission }) => ({
      ...submission,
      identity: identity === null ? null : this.keyring.open<KycIdentity>(identity),
      note: note === null ? null : this.keyring.open<string>(note),
      files: files.filter(({ submissionId }) => submissionId === submission.id).map(fileViewOf),
      submittedAt: submittedAt.toISOString(),
      reviewedAt: reviewedAt?.toISOString() ?? null,
    }));
  }
}
