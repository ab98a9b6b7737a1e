import { C, customer, nextMail, serverLog, settings, succeeded } from '../harness';

test('a transfer brings a code, then a receipt for each party', async () => {
  await settings({
    store: { name: 'Corner Shop' },
    mail: { from: 'wallet@example.com', reply_to: 'help@example.com' },
    transfers: { enabled: true, fee_type: 'fixed', fee_amount: 0.5 },
  });
  const ann = await customer({ balance: 100, first_name: 'Ann' });
  const bob = await customer({ balance: 1, first_name: 'Bob' });
  const transfer = { recipient_id: bob.id, amount: 25, note: '<i>Lunch</i> {{code}}' };

  await succeeded(ann.post(`${C}/send_otp`, transfer));
  const { code, text, parsed } = await nextMail(ann, 'transfer_code');
  expect(text).toMatch(/To: .+\nAmount: 25.00 USD\nFee: 0.50 USD/);
  expect(parsed.from.value).toEqual([{ name: 'Corner Shop', address: 'wallet@example.com' }]);
  expect(parsed.replyTo.text).toBe('help@example.com');
  await succeeded(ann.post(`${C}/verify_otp/${code}`, transfer));

  const sent = await nextMail(ann, 'transfer_sent');
  expect(sent.text).toContain('You sent 25.00 USD to Bob, for a fee of 0.50 USD.');
  expect(sent.text).toContain('Balance afterwards: 74.50 USD');

  const received = await nextMail(bob);
  expect(received.subject).toBe('You received 25.00 USD from Ann');
  expect(received.text).toContain('Note: <i>Lunch</i> {{code}}\n\nBalance afterwards: 26.00 USD');
  expect(received.html).toContain('&lt;i&gt;Lunch');
  expect(received.text + received.html).not.toContain(ann.email);
  expect(serverLog()).not.toMatch(new RegExp(`[/" ]${code}[/"? ]`));
});
