import iconv from 'iconv-lite';
import { Unreadable } from './import-file';

/**
 * Any other needs --encoding. Paid credits are recognised by their notes, so a file must always give
 * the same text, and a guess among code pages can change with one more row.
 */
const DETECTED = ['ascii', 'utf-8', 'utf-16', 'utf-32', 'cp1252'];

export const NOT_TEXT = new Unreadable(
  'The file is not text. Save it as CSV or .xlsx, or use --encoding.',
);

/** The file's text, with every line ending in a line feed. */
export async function decode(
  bytes: Buffer,
  stated?: string,
): Promise<{ text: string; encoding: string } | Unreadable> {
  const { chardet } = await import('jschardet');
  const encoding =
    stated ??
    chardet.detect(bytes, { includeEncodings: DETECTED, maxBytes: bytes.length || 1 }).encoding;
  if (encoding === null) return NOT_TEXT;
  if (!iconv.encodingExists(encoding))
    return new Unreadable('That --encoding is unknown. Try one such as windows-1250.');
  const text = iconv
    .decode(bytes, encoding)
    .replace(/\r*\n|\r/g, '\n')
    .replaceAll('\ufeff', '')
    .replaceAll('\x1a', '');
  return { text, encoding };
}
