import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { Unreadable } from './vocabulary';

const WORKBOOK =
  'The file is a spreadsheet or an archive, not text. Save it as CSV and import that.';
/** Zip (xlsx, ods, numbers), the older Excel format, and gzip. */
const WORKBOOK_STARTS = ['504b0304', 'd0cf11e0', '1f8b'];
const BYTE_ORDER_MARKS = {
  fffe0000: 'utf-32le',
  fffe: 'utf-16le',
  feff: 'utf-16be',
  efbbbf: 'utf-8',
};
const GUESS = 'windows-1252';

function encodingOf(bytes: Buffer, stated: string | undefined): string {
  const start = bytes.toString('hex', 0, 4);
  const marked = Object.entries(BYTE_ORDER_MARKS).find(([mark]) => start.startsWith(mark))?.[1];
  const firstZero = bytes.subarray(0, 200).indexOf(0);
  const wide = firstZero < 0 ? undefined : firstZero % 2 === 0 ? 'utf-16be' : 'utf-16le';
  return marked ?? stated ?? wide ?? (isUtf8(bytes) ? 'utf-8' : GUESS);
}

/** The file's text with every line ending in a line feed, and a warning if that took a guess. */
export function decode(
  bytes: Buffer,
  stated: string | undefined,
): { text: string; warning?: string } | Unreadable {
  if (WORKBOOK_STARTS.some((start) => bytes.toString('hex', 0, 4).startsWith(start)))
    return new Unreadable(WORKBOOK);
  const encoding = encodingOf(bytes, stated);
  const isKnown: boolean = iconv.encodingExists(encoding);
  if (!isKnown) return new Unreadable('That --encoding is unknown. Try one such as windows-1250.');
  const text = iconv
    .decode(bytes, encoding)
    .replace(/\r*\n|\r/g, '\n')
    .replaceAll('\ufeff', '')
    .replaceAll('\x1a', '');
  if (text.includes('\0')) return new Unreadable('The file is not text. Save it as CSV.');
  if (text.trim() === '') return new Unreadable('The file is empty.');
  const warning = `The file is not UTF-8 and was read as ${GUESS}. If names look wrong, use --encoding.`;
  return encoding === GUESS && !stated ? { text, warning } : { text };
}
