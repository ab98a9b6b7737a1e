import { disabledTopics, readCustomer, readOrder } from './woocommerce-json';

it.each([
  ['D&#8217;Arcy', 'D’Arcy'],
  ['Smith &amp; S&ouml;hne', 'Smith & Söhne'],
  ['R&D&copy', 'R&D&copy'],
  ['&amp;lt;', '&lt;'],
  ['&#8217;'.repeat(101), '’'.repeat(100)],
])('reads the name %s as text', (written, name) => {
  const names = { first_name: written, last_name: written };
  const order = { id: 1, status: 'pending', currency: 'USD', total: '0', line_items: [] };
  expect(readOrder({ ...order, billing: names }).value.buyerFirstName).toBe(name);
  expect(readCustomer({ id: 1, email: 'a@example.com', ...names }).fields).toMatchObject({
    firstName: name,
    lastName: name,
  });
});

it.each([
  { id: -1 },
  { status: '' },
  { currency: 'dollars' },
  { total: '1e3' },
  { date_paid_gmt: 'soon' },
  { line_items: [null] },
  { line_items: [{ id: 1 }, { id: 1 }] },
])('refuses an order with %j', (flaw) => {
  const order = { id: 1, status: 'pending', currency: 'USD', total: '0', line_items: [] };
  expect(Object.keys(readOrder({ ...order, ...flaw }).refusal.params)).toEqual(Object.keys(flaw));
});

it('lists the topics that no active webhook brings to the wallet', () => {
  const delivery_url = 'https://wallet.example/wp-json/wkwp-wallet/v1/woocommerce/webhook';
  expect(
    disabledTopics([
      { topic: 'order.updated', status: 'disabled', delivery_url },
      { topic: 'order.updated', status: 'active', delivery_url: 'https://crm.example' },
      { topic: 'customer.created', status: 'paused', delivery_url },
      { topic: 'order.created', status: 'disabled', delivery_url },
      { topic: 'order.created', status: 'active', delivery_url },
      { topic: 'order.deleted', status: 'disabled', delivery_url: 'https://crm.example' },
      null,
    ]),
  ).toEqual(['customer.created', 'order.updated']);
});
