/** Control characters, and the marks that reorder or break a line of text. */
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** One line that cannot steer a terminal. The escapes are also valid inside a JSON string. */
export const printable = (text: string): string =>
  text.replace(UNPRINTABLE, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`);

export const printableLines = (text: string): string =>
  text.split(/\r?\n/).map(printable).join('\n');

/** A result, on standard output. */
export function say(text: string): void {
  process.stdout.write(`${printableLines(text)}\n`);
}

/** A remark, on standard error, where it stays out of a pipe. */
export function tell(text: string): void {
  process.stderr.write(`${printableLines(text)}\n`);
}
