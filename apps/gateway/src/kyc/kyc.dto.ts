import { Type } from '@sinclair/typebox';
import {
  KYC_FILE_LIMITS,
  KYC_STATUSES,
  type KycFile,
  type KycOutcome,
  type KycReceipt,
  type KycSubmission,
  SUBMISSION_STATUSES,
  type SubmissionStatus,
  type User,
  type UserId,
} from '@wallet/contracts';
import { Shape, type Wire } from '@wallet/reports';
import { IsIn, IsOptional } from 'class-validator';
import { STAFF_API } from '../common/namespaces';
import { IsFiles, IsFlag, IsId, IsOptionalText, IsText } from '../input/validators';
import { PeriodPageQuery } from '../lists/list.dto';

const Text = Shape.nullable(Type.String());

export const Receipt = Type.Object({
  id: Type.Integer(),
  user_id: Type.Integer(),
  status: Shape.choice(SUBMISSION_STATUSES),
});

export const receiptOf = ({ id, userId, status }: KycReceipt): Wire<typeof Receipt> => ({
  id,
  user_id: userId,
  status,
});

/** What the customer may see too. */
const Progress = Type.Object({
  document_type: Text,
  note: Text,
  submitted_at: Shape.nullable(Shape.time),
  reviewed_at: Shape.nullable(Shape.time),
});

export const progressOf = (submission: KycSubmission | null): Wire<typeof Progress> => ({
  document_type: submission?.identity?.documentType ?? null,
  note: submission?.note ?? null,
  submitted_at: submission?.submittedAt ?? null,
  reviewed_at: submission?.reviewedAt ?? null,
});

/** Without the document's number, which has no place in an export. */
export const KycSummary = Type.Object({
  ...Receipt.properties,
  email: Text,
  full_name: Text,
  ...Progress.properties,
  reviewed_by: Shape.nullable(Type.Integer()),
  file_count: Type.Integer(),
});

export const summaryOf = (
  submission: KycSubmission,
  owner?: User | null,
): Wire<typeof KycSummary> => ({
  ...receiptOf(submission),
  email: owner?.email ?? null,
  full_name: submission.identity?.fullName ?? null,
  ...progressOf(submission),
  reviewed_by: submission.reviewedBy,
  file_count: submission.files.length,
});

export const KycDetails = Type.Object({
  ...KycSummary.properties,
  document_number: Text,
  files: Type.Array(
    Type.Object({
      position: Type.Integer(),
      filename: Type.String(),
      content_type: Type.String(),
      size: Type.Integer(),
      url: Type.String({ description: "From the server's root." }),
    }),
  ),
});

export const filenameOf = (id: number, { position, extension }: KycFile): string =>
  `kyc-${id}-${position}.${extension}`;

export const detailsOf = (
  submission: KycSubmission,
  owner: User | null,
): Wire<typeof KycDetails> => ({
  ...summaryOf(submission, owner),
  document_number: submission.identity?.documentNumber ?? null,
  files: submission.files.map((file) => ({
    position: file.position,
    filename: filenameOf(submission.id, file),
    content_type: file.mediaType,
    size: file.size,
    url: `/wp-json/${STAFF_API}/kyc/${submission.id}/files/${file.position}`,
  })),
});

export class KycFileParams {
  @IsId() id!: number;
  @IsId() position!: number;
}

export class SubmitKycDto {
  @IsText() full_name!: string;
  @IsText({ max: 64, description: 'Such as `passport`, `national_id` or `driving_licence`.' })
  document_type!: string;
  @IsText({ max: 64 }) document_number!: string;
  @IsFiles(KYC_FILE_LIMITS, { description: 'JPEG, PNG, WebP or PDF, 5 MB each.' }) files!: string[];

  /** Under which the files are staged. `KycUploadInterceptor` sets it. */
  uploadId!: string;
}

export const OwnKyc = Type.Object({
  id: Shape.nullable(Type.Integer()),
  status: Shape.choice(KYC_STATUSES),
  ...Progress.properties,
});

export class KycQuery extends PeriodPageQuery {
  @IsOptional() @IsIn(SUBMISSION_STATUSES) status?: SubmissionStatus;
  @IsOptional() @IsId() user_id?: UserId;
}

export class ApproveKycDto {
  @IsOptionalText({ max: 1000, description: 'The customer sees it.' }) note?: string;
}

export class RejectKycDto {
  @IsText({ max: 1000, description: 'The customer sees it.' }) note!: string;
}

export class SetKycStatusDto {
  @IsIn(['approved', 'rejected']) status!: KycOutcome;
  @IsOptionalText({ max: 1000, description: 'The customer sees it.' }) note?: string;
  @IsFlag({ description: 'Sends the mail and the webhook.' }) notify = true;
}
