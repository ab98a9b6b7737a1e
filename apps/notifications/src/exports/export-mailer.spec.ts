import { Currency } from '@wallet/money';
import { LONGEST_ATTACHMENT_BYTES } from '../channels/channel';
import { ExportMailer } from './export-mailer';

test('a file that outgrows a mail is given up, and the mail says where to fetch it', async () => {
  const queued = [];
  const deliveries = { enqueue: (mails) => void queued.push(...mails) };
  const items = [{ note: 'x'.repeat(LONGEST_ATTACHMENT_BYTES / 2) }];
  const endless = { transactions: () => Promise.resolve({ items, next: 'more' }) };
  const config = { publicUrl: 'https://wallet.example' };
  const mailer = new ExportMailer(endless, deliveries, undefined, Currency.of('USD'), config);
  const mail = await mailer.prepare(
    { report: 'transactions', filters: { type: ['gift'] }, recipients: ['books@shop.example'] },
    { from: '2030-01-01T00:00:00Z', before: '2030-01-02T00:00:00Z', lastDay: '2030-01-01' },
  );
  await mail.enqueue();
  const [{ attachment, facts }] = queued;

  expect([mail.attached, attachment]).toEqual([false, undefined]);
  expect(decodeURIComponent(facts.download)).toBe(
    'https://wallet.example/wp-json/wkwp-wallet/v1/transactions?format=csv&from=2030-01-01T00:00:00Z&to=2030-01-01T23:59:59.999Z&type=gift',
  );
});
