import {
  type Actor,
  invalidParams,
  refuse,
  type Refused,
  type ShopIntroduction,
} from '@wallet/contracts';
import { hostOf, TlsRule } from '@wallet/platform';

/** The shop's key is the only one without an owner. */
export const maySpeakForShop = ({ staff, via, userId }: Actor): boolean =>
  staff === 'administrator' || (via === 'api_key' && userId === undefined);

/** Why this shop cannot be paired with a wallet in that currency, if it cannot. */
export function refusalToPair(
  { currency, shopUrl }: Pick<ShopIntroduction, 'currency' | 'shopUrl'>,
  walletCurrency: string,
): Refused | undefined {
  if (currency.toUpperCase() !== walletCurrency)
    return refuse(
      'currency_differs',
      `The shop sells in ${currency}, but the wallet holds ${walletCurrency}. They must use the same currency. The code is still valid.`,
    );
  const url = /^https?:\/\//.test(shopUrl) && URL.canParse(shopUrl) ? new URL(shopUrl) : undefined;
  if (!url) return invalidParams({ shop_url: 'shop_url must start with https:// or http://.' });
  // A host name is checked on each connection, against the address that it resolves to then.
  if (url.protocol === 'http:' && new TlsRule().refusesOutright(hostOf(url)))
    return invalidParams({ shop_url: 'shop_url must start with https://, as its host is public.' });
  return undefined;
}
