import { customer, customers } from '../src/harness';
import { DESKTOP, inspect, see, visit } from './visitor';

it('merges a duplicate account after a review', async () => {
  const [duplicate] = await customers(1, { first_name: 'Ann', balance: 12 });
  const [kept] = await customers(1, { first_name: 'Annabel', balance: 30 });
  const as = await customer({ roles: ['shop_manager'] });
  const page = await visit(`/admin/customers/${duplicate.id}`, { as, viewport: DESKTOP });

  await page.getByRole('button', { name: 'Merge into another account' }).click();
  await page.getByLabel('Account to keep').fill(kept.email);
  await see(page, kept.email);
  await inspect(page, 'merge-choice');
  await page.getByRole('button', { name: /^Review merging/ }).click();
  await see(page, 'Money that moves');
  await inspect(page, 'merge-review');
  expect(await kept.balance()).toBe(30);

  await page.getByRole('button', { name: 'Merge for good' }).click();
  await see(page, '$42.00');
  await page.goBack();
  await see(page, 'This account was merged into');
  await inspect(page, 'merge-closed');
});
