import { LONGEST_ATTACHMENT_BYTES } from '@wallet/contracts';
import { testDatabase } from '@wallet/database/testing';
import { storageOf } from '@wallet/hosting';
import { Currency } from '@wallet/money';
import { Keyring, MovableClock } from '@wallet/platform';
import { Deliveries } from '../deliveries/deliveries.service';
import { notifications } from '../notifications.module';
import { ExportMailer } from './export-mailer';

test('a file that outgrows a mail is given up, and the mail says where to fetch it', async () => {
  const database = await testDatabase(storageOf(notifications));
  const deliveries = new Deliveries(database, new Keyring(['s'.repeat(32)]), new MovableClock());
  const items = [{ note: 'x'.repeat(LONGEST_ATTACHMENT_BYTES / 2) }];
  const endless = { transactions: () => Promise.resolve({ items, next: 'more' }) };
  const config = { publicUrl: 'https://wallet.example' };
  const mailer = new ExportMailer(endless, deliveries, undefined, Currency.of('USD'), config);
  const mail = await mailer.prepare(
    { report: 'transactions', filters: { type: ['gift'] }, recipients: ['books@shop.example'] },
    { from: '2030-01-01T00:00:00Z', before: '2030-01-02T00:00:00Z', lastDay: '2030-01-01' },
  );
  await database.transaction(mail.queue);
  const [{ attachment, facts }] = await deliveries.claim('bulk', 5, []);
  await database.close();

  expect([mail.attached, attachment]).toEqual([false, undefined]);
  expect(decodeURIComponent(facts.download)).toBe(
    'https://wallet.example/wp-json/wkwp-wallet/v1/transactions?format=csv&from=2030-01-01T00:00:00Z&to=2030-01-01T23:59:59.999Z&type=gift',
  );
});
