import { api, type QueryResult, type Resource, type ResponseOf } from '../../api';

export type Wallet = Resource<'Wallet'>;
export type Standing = ResponseOf<'get_wallet_standing'>;

/** What a customer's page shows of their money. Refetching the whole page would soon reach the burst limit. */
export const WALLET_ROUTES = [
  '/wp-json/wkwp-wallet/v1/wallets/{user_id}',
  '/wp-json/wkwp-wallet/v1/wallets/{user_id}/standing',
  '/wp-json/wkwp-wallet/v1/transactions',
] as const;

export const useWallet = (user_id: number): QueryResult<Wallet> =>
  api.useQuery(
    'get',
    '/wp-json/wkwp-wallet/v1/wallets/{user_id}',
    { params: { path: { user_id } } },
    {
      // The route's shorter response is only for a question about a past time.
      select: (wallet) => wallet as Wallet,
    },
  );

export const useStanding = (user_id: number): QueryResult<Standing> =>
  api.useQuery('get', '/wp-json/wkwp-wallet/v1/wallets/{user_id}/standing', {
    params: { path: { user_id } },
  });
