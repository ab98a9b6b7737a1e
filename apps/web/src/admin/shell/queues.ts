import { api, KEEP_PREVIOUS, type QueryResult, type ResponseOf, usePolledQuery } from '../../api';

export const DEFAULT_DAYS = 30;
const REFRESH_MS = 60_000;

export type Queue = 'kyc' | 'withdrawals' | 'refunds' | 'orders';

export const useSummary = (days = DEFAULT_DAYS): QueryResult<ResponseOf<'get_analytics_summary'>> =>
  api.useQuery(
    'get',
    '/wp-json/wkwp-wallet/v1/analytics/summary',
    { params: { query: { window: days } } },
    { ...KEEP_PREVIOUS, refetchInterval: REFRESH_MS },
  );

export const useShopStatus = (): QueryResult<ResponseOf<'get_shop_status'>> =>
  usePolledQuery('/wp-json/wkwp-wallet/v1/woocommerce/status', REFRESH_MS);

/** How many records wait for staff. A count is missing while its service has not answered. */
export function useQueues(): Readonly<Record<Queue, number | null | undefined>> {
  const summary = useSummary().data;
  return {
    kyc: summary?.pending_kyc,
    withdrawals: summary?.pending_withdrawals,
    refunds: summary?.pending_refund_requests,
    orders: useShopStatus().data?.flagged_orders,
  };
}
