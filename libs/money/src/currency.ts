import { type Decimal, MAX_AMOUNT, type Minor } from './minor-units';

/**
 * ISO 4217 codes by their number of decimals. `Intl` is not asked, because its answers follow local
 * custom and change between Node versions. Stored amounts are minor units, so a code must keep its
 * decimals for ever, even if the standard changes them. Any other code has two.
 */
const CODES_BY_DECIMALS = [
  'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF',
  '',
  `AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BMD BND BOB BRL BSD BTN BWP BYN BZD
    CAD CDF CHF CNY COP CRC CUC CUP CVE CZK DKK DOP DZD EGP ERN ETB EUR FJD FKP GBP GEL GHS
    GIP GMD GTQ GYD HKD HNL HRK HTG HUF IDR ILS INR IRR JMD KES KGS KHR KPW KYD KZT LAK LBP
    LKR LRD LSL MAD MDL MGA MKD MMK MNT MOP MRU MUR MVR MWK MXN MYR MZN NAD NGN NIO NOK NPR
    NZD PAB PEN PGK PHP PKR PLN QAR RON RSD RUB SAR SBD SCR SDG SEK SGD SHP SLE SLL SOS SRD
    SSP STN SVC SYP SZL THB TJS TMT TOP TRY TTD TWD TZS UAH USD UYU UZS VED VES WST XCD XCG
    XDR XSU YER ZAR ZMW ZWG ZWL`,
  'BHD IQD JOD KWD LYD OMR TND',
  'CLF UYW',
];

const DECIMALS = new Map(
  CODES_BY_DECIMALS.flatMap((codes, decimals) =>
    (codes.match(/\w+/g) ?? []).map((code) => [code, decimals] as const),
  ),
);

const PLAIN_DECIMAL = /^(\d{1,30})(?:\.(\d{1,30}))?$/;

export type ParsedAmount =
  | { readonly ok: true; readonly amount: bigint }
  | {
      readonly ok: false;
      readonly problem: 'form' | 'zero' | 'decimals' | 'size';
      readonly reason: string;
    };

export class Currency {
  private constructor(
    readonly code: string,
    readonly decimals: number,
  ) {}

  /** `Intl` adds the codes that are newer than the table, and withdrawn ones that a store may still use. */
  static isKnown(code: string): boolean {
    return DECIMALS.has(code) || Intl.supportedValuesOf('currency').includes(code);
  }

  static of(code: string): Currency {
    return new Currency(code, DECIMALS.get(code) ?? 2);
  }

  /** Reads a JSON number or a plain decimal string. Whatever would need rounding is refused. */
  parse(input: unknown, { allowZero = false } = {}): ParsedAmount {
    const text = typeof input === 'number' ? String(input) : input;
    const [, whole, written = ''] = (typeof text === 'string' && PLAIN_DECIMAL.exec(text)) || [];
    if (whole === undefined) {
      const reason = `must be a plain positive amount, such as ${this.format(1250n)}`;
      return { ok: false, problem: 'form', reason };
    }
    const fraction = written.replace(/0+$/, '');
    if (fraction.length > this.decimals) {
      const reason = `has more decimals than ${this.code} allows (${this.decimals})`;
      return { ok: false, problem: 'decimals', reason };
    }
    const amount = BigInt(whole + fraction.padEnd(this.decimals, '0'));
    if (amount === 0n && !allowZero) {
      return { ok: false, problem: 'zero', reason: 'must be greater than zero' };
    }
    if (amount > MAX_AMOUNT) {
      return { ok: false, problem: 'size', reason: `must be at most ${this.format(MAX_AMOUNT)}` };
    }
    return { ok: true, amount };
  }

  /** For amounts that were validated before they were stored, such as settings. */
  toMinor(decimal: Decimal): bigint {
    const parsed = this.parse(decimal, { allowZero: true });
    if (!parsed.ok) throw new RangeError(`The amount ${decimal} ${parsed.reason}`);
    return parsed.amount;
  }

  /** With fixed places: "12.50". */
  format(amount: bigint | Minor): Decimal {
    const units = BigInt(amount);
    const digits = String(units < 0n ? -units : units).padStart(this.decimals + 1, '0');
    const point = digits.length - this.decimals;
    const fraction = this.decimals > 0 ? `.${digits.slice(point)}` : '';
    return `${units < 0n ? '-' : ''}${digits.slice(0, point)}${fraction}`;
  }

  /** For JSON answers only. Up to 15 digits, a double prints back exactly these decimals. */
  toNumber(amount: bigint | Minor): number {
    return Number(this.format(amount));
  }

  /** For messages to people: "12.50 USD". */
  display(amount: bigint | Minor): string {
    return `${this.format(amount)} ${this.code}`;
  }
}
