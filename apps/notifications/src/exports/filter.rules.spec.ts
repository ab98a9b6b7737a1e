import { Currency } from '@wallet/money';
import { queryOf } from './filter.rules';

const read = (report, filters) => queryOf({ report, filters }, Currency.of('USD'));

test.each([
  ['transactions', { user_id: 7, type: ['transfer'] }, { userId: 7, types: ['transfer'] }],
  ['wallets', { min_balance: '0', max_balance: 12.5 }, { minBalance: '0', maxBalance: '1250' }],
  ['period', {}, {}],
])('the %s report reads %j', (report, filters, value) => {
  expect(read(report, filters)).toEqual({ ok: true, value });
});

test.each([
  ['transfers', { type: 'transfer' }, 'The transfers report takes user_id.'],
  ['period', { user_id: 7 }, 'The period report takes no filters.'],
  ['transfers', { user_id: 2 ** 31 }, 'The value of user_id is not valid.'],
  ['transactions', { type: 'transfer,unknown' }, 'The value of type is not valid.'],
  ['transactions', { reference: {} }, 'The value of reference is not valid.'],
])('the %s report refuses %j', (report, filters, problem) => {
  expect(read(report, filters).refusal.params).toEqual({ filters: problem });
});
