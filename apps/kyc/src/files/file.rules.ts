import type { KycFile } from '@wallet/contracts';

type FileKind = Pick<KycFile, 'mediaType' | 'extension'>;

const SIGNATURE_BYTES = 12;

/** How each accepted format begins, in hexadecimal. */
const SIGNATURES: readonly (readonly [RegExp, FileKind])[] = [
  [/^ffd8ff/, { mediaType: 'image/jpeg', extension: 'jpg' }],
  [/^89504e470d0a1a0a/, { mediaType: 'image/png', extension: 'png' }],
  [/^52494646.{8}57454250/, { mediaType: 'image/webp', extension: 'webp' }],
  [/^255044462d/, { mediaType: 'application/pdf', extension: 'pdf' }],
];

export function kindOf(content: Buffer): FileKind | undefined {
  const start = content.toString('hex', 0, SIGNATURE_BYTES);
  return SIGNATURES.find(([signature]) => signature.test(start))?.[1];
}
