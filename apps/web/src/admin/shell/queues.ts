import { type Answer, useAnswer } from '../../api/answers';
import { A } from '../../api/client';

export const USUAL_DAYS = 30;
const REFRESH_MS = 60_000;

const askForSummary = (window: number) =>
  A.GET('/analytics/summary', { params: { query: { window } } });
const askForShopStatus = () => A.GET('/woocommerce/status');

type DataOf<Ask extends (...input: never[]) => Promise<{ data?: unknown }>> = NonNullable<
  Awaited<ReturnType<Ask>>['data']
>;

export type Summary = DataOf<typeof askForSummary>;
export type ShopStatus = DataOf<typeof askForShopStatus>;
export type Queue = 'kyc' | 'withdrawals' | 'refunds' | 'orders';

export const useSummary = (days = USUAL_DAYS): Answer<Summary> =>
  useAnswer(['summary', days], () => askForSummary(days), {
    keepsLast: true,
    refreshMs: REFRESH_MS,
  });

export const useShopStatus = (): Answer<ShopStatus> =>
  useAnswer(['shop-status'], askForShopStatus, { refreshMs: REFRESH_MS });

/** How much waits for staff. A count is missing while its service has not answered. */
export function useQueues(): Readonly<Record<Queue, number | null | undefined>> {
  const summary = useSummary().data;
  return {
    kyc: summary?.pending_kyc,
    withdrawals: summary?.pending_withdrawals,
    refunds: summary?.pending_refund_requests,
    orders: useShopStatus().data?.flagged_orders,
  };
}
