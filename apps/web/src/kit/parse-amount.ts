export type ParsedAmount =
  | { readonly is: 'amount'; readonly amount: string }
  /** The text could mean either, so the person is asked. */
  | { readonly is: 'ambiguous'; readonly amounts: readonly string[] }
  | { readonly is: 'unreadable'; readonly why: 'empty' | 'form' | 'decimals' };

/** Digits grouped as in 1_000_000, or as in the Indian 10_00_000. */
const GROUPED = /^[1-9]\d{0,2}(?:(?:_\d{3})+|(?:_\d{2})+_\d{3})$/;

const latin = (text: string): string =>
  text
    .normalize('NFKC')
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replaceAll('٫', '.')
    .replaceAll('٬', "'");

/** The plain decimal that the text means if `point` is its decimal mark. */
function parseWith(point: string, text: string): string | undefined {
  const [whole = '', fraction = '', ...more] = text.split(point);
  const marks = new Set(whole.replace(/\d/g, ''));
  const isWhole = marks.size === 0 || (marks.size === 1 && GROUPED.test(whole.replace(/\D/g, '_')));
  if (more.length > 0 || !isWhole || !/^\d*$/.test(fraction)) return undefined;
  const digits = fraction.replace(/0+$/, '');
  return `${BigInt(whole.replace(/\D/g, ''))}${digits && `.${digits}`}`;
}

/** Reads an amount as people type it: "12,50", "1,250.00", "1 250", "$5". */
export function parseAmount(typed: string, decimals: number, locale?: string): ParsedAmount {
  const text = latin(typed)
    .replace(/^\s*\p{Sc}|\p{Sc}\s*$/gu, '')
    .trim();
  if (text === '') return { is: 'unreadable', why: 'empty' };
  if (!/^[\d.,'’ ]+$/.test(text) || !/\d/.test(text)) return { is: 'unreadable', why: 'form' };

  const ownPoint = new Intl.NumberFormat(locale).format(0.5).includes(',') ? ',' : '.';
  const [own, foreign] = [parseWith(ownPoint, text), parseWith(ownPoint === ',' ? '.' : ',', text)];
  const readings = [...new Set([own, foreign])].filter((amount) => amount !== undefined);
  const amounts = readings.filter((amount) => (amount.split('.')[1] ?? '').length <= decimals);

  const [amount] = amounts;
  if (amount === undefined)
    return { is: 'unreadable', why: readings.length > 0 ? 'decimals' : 'form' };
  // "1,250" and "1.250": only a whole number that is grouped in the person's own way is certain.
  if (readings.length === 1 || (amount === own && !text.includes(ownPoint)))
    return { is: 'amount', amount };
  return amount === own && decimals === 3 ? { is: 'amount', amount } : { is: 'ambiguous', amounts };
}
