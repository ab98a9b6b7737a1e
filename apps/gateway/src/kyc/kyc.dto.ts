import { Type } from '@sinclair/typebox';
import {
  KYC_FILE_LIMITS,
  KYC_STATUSES,
  type KycFile,
  type KycOutcome,
  type KycSubmission,
  SUBMISSION_STATUSES,
  type SubmissionStatus,
  type UserId,
} from '@wallet/contracts';
import { Shape, type Source } from '@wallet/reports';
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

/** What the customer may see too. */
const Progress = Type.Object({
  document_type: Text,
  note: Text,
  submitted_at: Shape.nullable(Shape.time),
  reviewed_at: Shape.nullable(Shape.time),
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

export const KycDetails = Type.Object({
  ...KycSummary.properties,
  document_number: Text,
  files: Type.Array(
    Type.Object({
      position: Type.Integer(),
      filename: Type.String(),
      content_type: Shape.from('mediaType', Type.String()),
      size: Type.Integer(),
      url: Type.String({ description: "From the server's root." }),
    }),
  ),
});

export const filenameOf = (id: number, { position, extension }: KycFile): string =>
  `kyc-${id}-${position}.${extension}`;

/** The answers show the identity at the top level. */
export const flatten = (
  submission: KycSubmission & { email: string | undefined },
): Source<typeof KycDetails> => ({
  ...submission,
  fullName: submission.identity?.fullName,
  documentType: submission.identity?.documentType,
  documentNumber: submission.identity?.documentNumber,
  fileCount: submission.files.length,
  files: submission.files.map((file) => ({
    ...file,
    filename: filenameOf(submission.id, file),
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

export const NOT_SUBMITTED: Source<typeof OwnKyc> = {
  id: null,
  status: 'not_submitted',
  documentType: null,
  note: null,
  submittedAt: null,
  reviewedAt: null,
};

export class KycQuery extends PeriodPageQuery {
  @IsOptional() @IsIn(SUBMISSION_STATUSES) status?: SubmissionStatus;
  @IsOptional() @IsId() user_id?: UserId;
}

export class RejectKycDto {
  @IsText({ max: 1000, description: 'The customer sees it.' }) note!: string;
}

export class SetKycStatusDto {
  @IsIn(['approved', 'rejected']) status!: KycOutcome;
  @IsOptionalText({ max: 1000, description: 'The customer sees it.' }) note?: string;
  @IsFlag({ description: 'Sends the mail and the webhook.' }) notify = true;
}
