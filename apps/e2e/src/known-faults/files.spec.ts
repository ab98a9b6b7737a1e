import { parse } from 'csv-parse/sync';
import { buyGift } from '../gifts/steps';
import { A, admin, C, customer, customers, eventually, succeeded } from '../harness';
import { ask } from '../money-requests/steps';
import { ask as askRefund, completedOrder } from '../refund-requests/steps';
import { importFile, openEverything } from './steps';

test('Formula in an export: =1+1 is text in every file that shows it', async () => {
  await openEverything();
  const note = '=1+1';
  const [ann, [bob]] = await Promise.all([
    customer({ balance: 10, first_name: note }),
    customers(1),
  ]);
  await succeeded(ann.post(`${C}/send`, { recipient_id: bob.id, amount: 1, note }));
  await ask(ann, bob, { message: note });
  await succeeded(askRefund(ann, await completedOrder(ann), 1, { reason: note }));
  const gift = await buyGift(bob.email, { message: note });
  const { order_id } = await gift.reaches({ status: 'delivered' });

  const files = [
    ...['transactions', 'transfers', 'money-requests', 'refund_requests'].map(
      (list) => `${list}?user_id=${ann.id}`,
    ),
    `customers?search=${ann.email}`,
    `gifts?order_id=${order_id}`,
  ];
  for (const file of files) {
    await eventually(async () => {
      const cells = parse(await succeeded(admin.get(`${A}/${file}&format=csv`)), {
        bom: true,
      }).flat();
      expect([file, cells]).toEqual([file, expect.arrayContaining([`'${note}`])]);
      expect(cells.filter((cell) => cell.startsWith('='))).toEqual([]);
    });
  }
});

test('Guessed separator: 3.000 is refused by its line, or read as the stated mark says', async () => {
  for (const kind of ['balances', 'credits']) {
    const [ann, bob] = await customers(2);
    const { status, body } = await importFile(kind, [[ann, '3.000']]);
    expect([kind, status, body.data.report.problems, await ann.balance()]).toMatchObject([
      kind,
      422,
      [{ line: 2, column: 'amount' }],
      0,
    ]);

    await succeeded(importFile(kind, [[ann, '3.000']], { decimal: 'comma' }));
    await succeeded(importFile(kind, [[bob, '3.000']], { decimal: 'point' }));
    expect([kind, await ann.balance(), await bob.balance()]).toEqual([kind, 3000, 3]);
  }
});
