import { Controller } from '@nestjs/common';
import {
  invalidParams,
  KYC_FILE_LIMITS,
  type KycFile,
  type KycUpload,
  notFound,
  ok,
  type ReplyOf,
  type RequestOf,
  type UserId,
} from '@wallet/contracts';
import { Database } from '@wallet/database';
import { Handles, Jobs, Outbox } from '@wallet/messaging';
import { Clock, HOUR, Keyring, MINUTE } from '@wallet/platform';
import { kindOf } from './file.rules';
import { STAFF_ONLY } from '../refusals';

/** Far longer than any request lasts. */
const ABANDONED_AFTER_MS = HOUR;

/** The documents themselves. A file belongs to an upload, and then to the submission made of it. */
@Controller()
export class Files {
  constructor(
    private readonly database: Database,
    private readonly keyring: Keyring,
    private readonly clock: Clock,
    private readonly outbox: Outbox,
    jobs: Jobs,
  ) {
    jobs.every('sweep abandoned uploads', 10 * MINUTE, () =>
      database.query('DELETE FROM kyc.files WHERE submission_id IS NULL AND staged_at < $1', [
        clock.date(-ABANDONED_AFTER_MS),
      ]),
    );
  }

  @Handles('kyc.stage_file')
  async stage(file: RequestOf<'kyc.stage_file'>): Promise<ReplyOf<'kyc.stage_file'>> {
    const { uploadId, position, userId } = file;
    const content = Buffer.from(file.content, 'base64');
    if (position > KYC_FILE_LIMITS.count || content.length > KYC_FILE_LIMITS.bytes)
      return invalidParams({ files: `file ${position} is over the limit` });
    const kind = kindOf(content);
    if (!kind) return invalidParams({ files: `file ${position} is not a JPEG, PNG, WebP or PDF` });
    await this.database.query(
      `INSERT INTO kyc.files
         (upload_id, position, user_id, media_type, extension, size, content, staged_at)
       VALUES ($1, $2, $3, $4, $5, $6, $7, $8) ON CONFLICT DO NOTHING`,
      [
        uploadId,
        position,
        userId,
        kind.mediaType,
        kind.extension,
        content.length,
        this.keyring.sealBytes(content),
        this.clock.date(),
      ],
    );
    return ok(null);
  }

  /** Files that a submission has taken are left alone. */
  @Handles('kyc.discard_upload')
  async discard({ uploadId }: KycUpload): Promise<null> {
    await this.database.query(
      'DELETE FROM kyc.files WHERE upload_id = $1 AND submission_id IS NULL',
      [uploadId],
    );
    return null;
  }

  @Handles('kyc.open_file')
  async open(request: RequestOf<'kyc.open_file'>): Promise<ReplyOf<'kyc.open_file'>> {
    const { actor, id, position } = request;
    if (!actor.staff) return STAFF_ONLY;
    const row = await this.database.first<KycFile & { userId: UserId; content: Buffer }>(
      `SELECT user_id AS "userId", position, media_type AS "mediaType", extension, size, content
       FROM kyc.files WHERE submission_id = $1 AND position = $2`,
      [id, position],
    );
    if (!row) return notFound('file');
    const { userId, content: sealed, ...file } = row;
    const content = this.keyring.openBytes(sealed).toString('base64');
    await this.database.transaction((transaction) => {
      const viewing = { actor, userId, subject: `kyc:${id}`, after: { file: position } };
      this.outbox.audit(transaction, { ...viewing, action: 'kyc.file_viewed' });
      return Promise.resolve();
    });
    return ok({ ...file, content });
  }
}
