import type { Currency } from '@wallet/money';
import { quoted, type ReadOptions, Unreadable } from './import-file';

const PARTS = /^([^\d.,]*(?:(?<=\p{L})\.)?)\s*([.,]?\d(?:[\d.,' ]*\d)?)(\D*)$/u;
const AMBIGUOUS = /^[1-9]\d{0,2}[.,]\d{3}$/;
/** Groups of three, or the Indian twos and a three, with one kind of mark between them. */
const GROUPED = /^[1-9]\d{0,2}([.,' ])(?:(?:\d{3}\1)*|(?:\d{2}\1)+)\d{3}$/;
/** What a sum of floats leaves in place of zero, such as 7.105427357601E-15. */
const FLOAT_RESIDUE = /^(-?)([1-9])(?:[.,](\d+))?e-(0?[5-9]|[1-9]\d)$/i;

const signsByCode = new Map<string, readonly string[]>();

/** Whether a sign or code can mean this currency: `$`, `US$` and `usd` all can mean USD. */
function isSignOf({ code }: Currency, written: string): boolean {
  const signs =
    signsByCode.get(code) ??
    ['en', 'en-CA', 'en-001'].flatMap((locale) =>
      (['code', 'symbol', 'narrowSymbol'] as const).flatMap((currencyDisplay) =>
        new Intl.NumberFormat(locale, { style: 'currency', currency: code, currencyDisplay })
          .formatToParts(1)
          .flatMap(({ type, value }) => (type === 'currency' ? [value.toUpperCase()] : [])),
      ),
    );
  signsByCode.set(code, signs);
  return signs.includes(written.toUpperCase().replace(/\.$/, ''));
}

/** As a plain decimal, or undefined if the marks make no number. */
function plainDecimal(digits: string, decimal: ReadOptions['decimal']): string | undefined {
  const last = /[.,](?=\d*$)/.exec(digits)?.[0];
  const occursOnce = last !== undefined && digits.indexOf(last) === digits.lastIndexOf(last);
  const mark = decimal ? { point: '.', comma: ',' }[decimal] : occursOnce ? last : undefined;
  const [whole = '', fraction = '0', ...rest] = mark ? digits.split(mark) : [digits];
  const isNumber =
    rest.length === 0 && /^\d+$/.test(fraction) && (/^\d*$/.test(whole) || GROUPED.test(whole));
  return isNumber ? `${whole.replace(/\D/g, '') || '0'}.${fraction}` : undefined;
}

/** An amount with more decimals than the currency has. It is taken only when asked for. */
export class TooPrecise extends Unreadable {
  constructor(
    cause: string,
    /** To the nearest minor unit, and a half away from zero. */
    readonly rounded: bigint,
    /** What rounding adds, in whole units. It is only ever shown. */
    readonly difference: number,
  ) {
    super(cause);
  }
}

function tooPrecise(
  cell: string,
  plain: string,
  sign: bigint,
  currency: Currency,
): TooPrecise | Unreadable {
  const end = plain.indexOf('.') + 1 + currency.decimals;
  const kept = currency.parse(`${plain.slice(0, end)}0`, { allowZero: true });
  if (!kept.ok) return new Unreadable(`${quoted(cell)} ${kept.reason}.`);
  const rest = plain.slice(end);
  const carry = /^[5-9]/.test(rest) ? 1n : 0n;
  const rounded = sign * (kept.amount + carry);
  return new TooPrecise(
    `${quoted(cell)} has more decimals than ${currency.code} allows (${currency.decimals}). Use --round to take it as ${currency.format(rounded)}.`,
    rounded,
    (Number(sign) * (Number(carry) - Number(`0.${rest}`))) / 10 ** currency.decimals,
  );
}

/** Signed minor units, from an amount as people and spreadsheets write it. */
export function readAmount(
  cell: string,
  { currency, decimal }: Pick<ReadOptions, 'currency' | 'decimal'>,
): bigint | Unreadable {
  const notAnAmount = (): Unreadable =>
    new Unreadable(
      `${quoted(cell)} is not an amount${decimal ? ` with a decimal ${decimal}` : ''}.`,
    );
  if (cell.length > 60) return notAnAmount();
  const [, minus, first, others = '', exponent] = FLOAT_RESIDUE.exec(cell) ?? [];
  if (exponent !== undefined) {
    const plain = `0.${'0'.repeat(Number(exponent) - 1)}${first}${others}`;
    return tooPrecise(cell, plain, minus ? -1n : 1n, currency);
  }
  if (/\de[+-]?\d+$/i.test(cell))
    return new Unreadable(
      `${quoted(cell)} has an exponent and may be rounded. Save it as a plain number.`,
    );
  const text = cell
    .replace(/[\uff01-\uffe6]/g, (fullWidth) => fullWidth.normalize('NFKC'))
    .replace(/\s/g, ' ')
    .replace(/[−–]/g, '-')
    .replaceAll('’', "'");
  const [, before = '', digits, after = ''] = PARTS.exec(text) ?? [];
  if (digits === undefined) return notAnAmount();

  const polarity = `${before}${after}`.replace(/[^-+()]/g, '');
  if (!['', '+', '-', '()'].includes(polarity)) return notAnAmount();
  const signs = `${before} ${after}`.split(/[-+() ]+/).filter(Boolean);
  const foreign = signs.find((sign) => !isSignOf(currency, sign));
  if (foreign !== undefined) {
    return /\p{Sc}|^[A-Z]{3}$/u.test(foreign)
      ? new Unreadable(`${quoted(cell)} is not in the store's currency, ${currency.code}.`)
      : notAnAmount();
  }
  if (!decimal && AMBIGUOUS.test(digits)) {
    return new Unreadable(
      `${quoted(cell)} is ambiguous: its mark may set off thousands or decimals. Name the file's decimal mark with --decimal point or --decimal comma.`,
    );
  }
  const plain = plainDecimal(digits, decimal);
  if (plain === undefined) return notAnAmount();
  const parsed = currency.parse(plain, { allowZero: true });
  const sign = polarity === '-' || polarity === '()' ? -1n : 1n;
  if (parsed.ok) return sign * parsed.amount;
  return parsed.problem === 'decimals'
    ? tooPrecise(cell, plain, sign, currency)
    : new Unreadable(`${quoted(cell)} ${parsed.reason}.`);
}

/** A cell or a header's unit that names a currency must name the store's. */
export const readCurrency = (
  cell: string,
  { currency }: Pick<ReadOptions, 'currency'>,
): Unreadable | undefined =>
  isSignOf(currency, cell)
    ? undefined
    : new Unreadable(`${quoted(cell)} is not the store's currency, ${currency.code}.`);
