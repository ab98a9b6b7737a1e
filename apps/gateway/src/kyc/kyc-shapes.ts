import { Type } from '@sinclair/typebox';
import {
  type KycFile,
  type KycReceipt,
  type KycSubmission,
  SUBMISSION_STATUSES,
  type User,
} from '@wallet/contracts';
import { Shape, type Wire } from '../kit';
import { NAMESPACES } from '../kit/route';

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
export const Progress = Type.Object({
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
export const Summary = Type.Object({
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
): Wire<typeof Summary> => ({
  ...receiptOf(submission),
  email: owner?.email ?? null,
  full_name: submission.identity?.fullName ?? null,
  ...progressOf(submission),
  reviewed_by: submission.reviewedBy,
  file_count: submission.files.length,
});

export const Details = Type.Object({
  ...Summary.properties,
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

export const detailsOf = (submission: KycSubmission, owner: User | null): Wire<typeof Details> => ({
  ...summaryOf(submission, owner),
  document_number: submission.identity?.documentNumber ?? null,
  files: submission.files.map((file) => ({
    position: file.position,
    filename: filenameOf(submission.id, file),
    content_type: file.mediaType,
    size: file.size,
    url: `/wp-json/${NAMESPACES.A}/kyc/${submission.id}/files/${file.position}`,
  })),
});
