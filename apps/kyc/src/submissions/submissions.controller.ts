import { Controller } from '@nestjs/common';
import {
  type KycFile,
  type KycIdentity,
  type KycSearch,
  type KycSubmission,
  mapPage,
  type Page,
  type RequestOf,
  type SubmissionStatus,
  type UserId,
} from '@wallet/contracts';
import { Conditions, Database, pageOfRows } from '@wallet/database';
import { Handles } from '@wallet/messaging';
import { Keyring } from '@wallet/platform';

interface Row {
  id: number;
  user_id: UserId;
  status: SubmissionStatus;
  identity: string | null;
  note: string | null;
  submitted_at: Date;
  reviewed_at: Date | null;
  reviewed_by: UserId | null;
  files: KycFile[] | null;
}

const COLUMNS = `*, (
  SELECT json_agg(json_build_object(
    'position', position, 'mediaType', media_type, 'extension', extension, 'size', size
  ) ORDER BY position)
  FROM kyc.files WHERE submission_id = submissions.id
) AS files`;

/** Reads submissions, unsealed. */
@Controller()
export class Submissions {
  constructor(
    private readonly database: Database,
    private readonly keyring: Keyring,
  ) {}

  @Handles('kyc.latest')
  latest({ userId }: RequestOf<'kyc.latest'>): Promise<KycSubmission | null> {
    return this.newestBy('user_id', userId);
  }

  @Handles('kyc.submission')
  one({ id }: RequestOf<'kyc.submission'>): Promise<KycSubmission | null> {
    return this.newestBy('id', id);
  }

  @Handles('kyc.submissions')
  async list(search: KycSearch): Promise<Page<KycSubmission>> {
    const where = new Conditions()
      .and('status = ?', search.status)
      .and('user_id = ?', search.userId)
      .within('submitted_at', search);
    const list = { select: COLUMNS, from: 'kyc.submissions', where, key: 'id' } as const;
    const page = await pageOfRows<Row>(this.database, list, search.slice);
    return mapPage(page, (row) => this.unseal(row));
  }

  private async newestBy(column: 'id' | 'user_id', value: number): Promise<KycSubmission | null> {
    const row = await this.database.first<Row>(
      `SELECT ${COLUMNS} FROM kyc.submissions WHERE ${column} = $1 ORDER BY id DESC LIMIT 1`,
      [value],
    );
    return row ? this.unseal(row) : null;
  }

  private unseal(row: Row): KycSubmission {
    return {
      id: row.id,
      userId: row.user_id,
      status: row.status,
      identity: row.identity === null ? null : this.keyring.open<KycIdentity>(row.identity),
      files: row.files ?? [],
      note: row.note === null ? null : this.keyring.open<string>(row.note),
      submittedAt: row.submitted_at.toISOString(),
      reviewedAt: row.reviewed_at?.toISOString() ?? null,
      reviewedBy: row.reviewed_by,
    };
  }
}
