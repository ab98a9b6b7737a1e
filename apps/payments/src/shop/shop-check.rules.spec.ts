import { shopFindings } from './shop-check.rules';

const NOW = Date.parse('2027-01-01T12:00:00Z');
const HEALTHY = {
  hasWebhookSecret: true,
  fetchesOrders: true,
  lastFetchAt: '2027-01-01T11:58:00Z',
  fetchError: null,
  disabledWebhooks: [],
  flaggedOrders: 0,
};

it.each([
  [{}, 'ok', 'answers'],
  [{ lastFetchAt: null }, 'ok', 'first asked'],
  [{ hasWebhookSecret: false, fetchesOrders: false, fetchError: 'Old.' }, 'ok', 'No shop'],
  [{ hasWebhookSecret: false }, 'problem', 'webhooks are refused'],
  [{ fetchesOrders: false, fetchError: 'Old.' }, 'warning', 'no key'],
  [{ fetchError: 'The shop answered 401.' }, 'problem', 'The shop answered 401.'],
  [{ lastFetchAt: '2027-01-01T09:00:00Z' }, 'warning', '3 hours ago'],
  [{ disabledWebhooks: ['order.updated'] }, 'problem', 'order.updated'],
  [{ flaggedOrders: 2 }, 'warning', '2 orders'],
])('judges a shop with %j: %s', (change, status, text) => {
  expect(shopFindings({ ...HEALTHY, ...change }, NOW)).toMatchObject([
    { status, message: expect.stringContaining(text) },
  ]);
});
