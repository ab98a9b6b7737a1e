import { invalidParams, KYC_FILE_LIMITS, type KycFile, ok, type Result } from '@wallet/contracts';

type FileKind = Pick<KycFile, 'mediaType' | 'extension'>;

const SIGNATURE_BYTES = 12;

/** How each accepted format begins, in hexadecimal. */
const SIGNATURES: readonly (readonly [RegExp, FileKind])[] = [
  [/^ffd8ff/, { mediaType: 'image/jpeg', extension: 'jpg' }],
  [/^89504e470d0a1a0a/, { mediaType: 'image/png', extension: 'png' }],
  [/^52494646.{8}57454250/, { mediaType: 'image/webp', extension: 'webp' }],
  [/^255044462d/, { mediaType: 'application/pdf', extension: 'pdf' }],
];

/** The kind is read from the content, because the sender's name and media type prove nothing. */
export function checkFile(
  position: number,
  content: Buffer,
): Result<FileKind, 'rest_invalid_param'> {
  if (position > KYC_FILE_LIMITS.count || content.length > KYC_FILE_LIMITS.bytes)
    return invalidParams({ files: `file ${position} is over the limit` });
  const start = content.toString('hex', 0, SIGNATURE_BYTES);
  const kind = SIGNATURES.find(([signature]) => signature.test(start))?.[1];
  if (!kind) return invalidParams({ files: `file ${position} is not a JPEG, PNG, WebP or PDF` });
  return ok(kind);
}

export function fileViewOf({ position, mediaType, extension, size }: KycFile): KycFile {
  return { position, mediaType, extension, size };
}
