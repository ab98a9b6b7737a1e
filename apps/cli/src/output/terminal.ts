/** Control characters, and the marks that reorder or break a line of text. */
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Escapes whatever could control a terminal or break the line. The escapes are valid in JSON too. */
export const printable = (text: string): string =>
  text.replace(UNPRINTABLE, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`);

export const printableLines = (text: string): string =>
  text.split(/\r?\n/).map(printable).join('\n');

/** Prints a result on standard output. */
export function printResult(text: string): void {
  process.stdout.write(`${printableLines(text)}\n`);
}

/** Prints a message on standard error, where it stays out of a pipe. */
export function printMessage(text: string): void {
  process.stderr.write(`${printableLines(text)}\n`);
}
