import { invalidParams, type Product, type Refused } from '@wallet/contracts';
import type { Minor } from '@wallet/money';

export function clamp(amount: Minor, { minAmount, maxAmount }: Product): Minor {
  if (minAmount !== null && BigInt(amount) < BigInt(minAmount)) return minAmount;
  return maxAmount !== null && BigInt(amount) > BigInt(maxAmount) ? maxAmount : amount;
}

export function productRefusal({ minAmount, maxAmount, url }: Product): Refused | undefined {
  if (minAmount !== null && maxAmount !== null && BigInt(minAmount) > BigInt(maxAmount))
    return invalidParams({ max_amount: 'max_amount must not be below min_amount' });
  if (url !== null && !(/^https?:\/\/\S+$/i.test(url) && URL.canParse(url)))
    return invalidParams({ url: 'url must be an http:// or https:// address' });
  return undefined;
}
