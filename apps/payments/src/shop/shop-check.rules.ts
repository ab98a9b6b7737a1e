import { type CheckResult, findingsOf, type ShopStatus } from '@wallet/contracts';
import { durationInWords, MINUTE } from '@wallet/platform';

const { ok, warning, problem } = findingsOf('shop');

/** Several runs of the catch-up. */
const OVERDUE_FETCH_MS = 30 * MINUTE;
const PAIR_AGAIN = 'Pair the shop again on the console page "WooCommerce".';

export function shopFindings(shop: ShopStatus, now: number): CheckResult[] {
  const { hasWebhookSecret, fetchesOrders, fetchError, disabledWebhooks, flaggedOrders } = shop;
  if (!hasWebhookSecret && !fetchesOrders) return [ok('No shop is connected.')];
  const sinceFetchMs = shop.lastFetchAt === null ? 0 : now - Date.parse(shop.lastFetchAt);
  const faults = [
    !hasWebhookSecret &&
      problem("No webhook secret is set, so the shop's webhooks are refused.", PAIR_AGAIN),
    !fetchesOrders &&
      warning(
        'The store has no key to the shop, so it cannot fetch an order whose webhook was lost.',
        PAIR_AGAIN,
      ),
    fetchesOrders &&
      fetchError !== null &&
      problem(
        `Missed orders cannot be fetched. ${fetchError}`,
        'Check that the shop is up. If it refuses the key, pair it again on the console page "WooCommerce".',
      ),
    fetchesOrders &&
      sinceFetchMs > OVERDUE_FETCH_MS &&
      warning(
        `The shop was last asked for missed orders ${durationInWords(sinceFetchMs)} ago.`,
        'Check that the store is running, and read the warnings of payments in the log.',
      ),
    disabledWebhooks.length > 0 &&
      problem(
        `The shop has switched off these webhooks: ${disabledWebhooks.join(', ')}.`,
        'Activate them in WooCommerce, under Settings, Advanced, Webhooks.',
      ),
    flaggedOrders > 0 &&
      warning(
        `The shop and the wallet disagree about ${flaggedOrders === 1 ? 'one order' : `${flaggedOrders} orders`}.`,
        'Review the flagged orders on the console page "Orders".',
      ),
  ].filter((fault) => fault !== false);
  if (faults.length > 0) return faults;
  return [
    ok(
      shop.lastFetchAt
        ? 'The shop is connected, and answers.'
        : 'The shop is set up, and is first asked for orders within five minutes.',
    ),
  ];
}
