/** A whole number of minor units as it travels in JSON: "1250" is 12.50 dollars. */
export type Minor = `${bigint}`;

/** An amount in major units as people write it: "12.50". */
export type Decimal = string;

export const MAX_AMOUNT = 999_999_999_999n;

export const minor = (amount: bigint): Minor => `${amount}`;

export const least = (a: bigint, b: bigint): bigint => (a < b ? a : b);

export const greatest = (a: bigint, b: bigint): bigint => (a > b ? a : b);

export const atLeastZero = (amount: bigint): bigint => greatest(amount, 0n);

export const sumOf = <Item>(
  items: readonly Item[],
  amountOf: (item: Item) => bigint | Minor,
): bigint => items.reduce((sum, item) => sum + BigInt(amountOf(item)), 0n);

export const total = (parts: readonly { readonly amount: bigint | Minor }[]): bigint =>
  parts.reduce((sum, part) => sum + BigInt(part.amount), 0n);

/** `percent` of a non-negative amount, rounded half up to the minor unit. */
export function percentOf(amount: bigint, percent: Decimal): bigint {
  const [whole = '', fraction = ''] = percent.split('.');
  const divisor = 100n * 10n ** BigInt(fraction.length);
  return (2n * amount * BigInt(whole + fraction) + divisor) / (2n * divisor);
}
