import { Controller } from '@nestjs/common';
import { type KycUpload, notFound, ok, type ReplyOf, type RequestOf } from '@wallet/contracts';
import { Database } from '@wallet/database';
import { Handles, Jobs, Outbox } from '@wallet/messaging';
import { Clock, HOUR, Keyring, MINUTE } from '@wallet/platform';
import { IsNull, LessThan } from 'typeorm';
import { STAFF_ONLY } from '../submissions/submission.rules';
import { FileEntity } from './file.entity';
import { checkFile, fileViewOf } from './file.rules';

/** Far longer than any request lasts. */
const ABANDONED_AFTER_MS = HOUR;

@Controller()
export class FilesController {
  constructor(
    private readonly database: Database,
    private readonly keyring: Keyring,
    private readonly clock: Clock,
    private readonly outbox: Outbox,
    jobs: Jobs,
  ) {
    jobs.every('sweep abandoned uploads', 10 * MINUTE, () => {
      const stagedAt = LessThan(clock.date(-ABANDONED_AFTER_MS));
      return database.manager.delete(FileEntity, { submissionId: IsNull(), stagedAt });
    });
  }

  @Handles('kyc.stage_file')
  async stage(request: RequestOf<'kyc.stage_file'>): Promise<ReplyOf<'kyc.stage_file'>> {
    const { uploadId, position, userId } = request;
    const bytes = Buffer.from(request.content, 'base64');
    const kind = checkFile(position, bytes);
    if (!kind.ok) return kind;
    const file = { uploadId, position, userId, ...kind.value, size: bytes.length };
    await this.database.manager
      .createQueryBuilder(FileEntity, 'file')
      .insert()
      .values({ ...file, content: this.keyring.sealBytes(bytes), stagedAt: this.clock.date() })
      .orIgnore()
      .execute();
    return ok(null);
  }

  /** Files that a submission has taken are left alone. */
  @Handles('kyc.discard_upload')
  async discard({ uploadId }: KycUpload): Promise<null> {
    await this.database.manager.delete(FileEntity, { uploadId, submissionId: IsNull() });
    return null;
  }

  @Handles('kyc.open_file')
  async open(request: RequestOf<'kyc.open_file'>): Promise<ReplyOf<'kyc.open_file'>> {
    const { actor, id, position } = request;
    if (!actor.staff) return STAFF_ONLY;
    const file = await this.database.manager
      .createQueryBuilder(FileEntity, 'file')
      .addSelect('file.content')
      .where({ submissionId: id, position })
      .getOne();
    if (!file) return notFound('file');
    const { userId } = file;
    const content = this.keyring.openBytes(file.content).toString('base64');
    await this.database.transaction((transaction) => {
      this.outbox.add(transaction, { type: 'kyc.file_viewed', actor, id, userId, position });
      return Promise.resolve();
    });
    return ok({ ...fileViewOf(file), content });
  }
}
