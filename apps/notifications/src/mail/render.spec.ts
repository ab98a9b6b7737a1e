import { Currency } from '@wallet/money';
import { render, renderSms } from './render';
import { AMOUNTS } from './template';
import { TEMPLATES } from './templates';

const FACTS = {
  firstName: 'Ann',
  link: 'https://shop.example/verify?token=abc&next=1',
  code: '012345',
  newEmail: 'new@example.com',
  recipient: 'Bob',
  sender: 'Cy',
  amount: '2500',
  fee: '50',
  balance: '7450',
  note: 'Lunch',
  transferId: 'txn_00000001',
};

const mail = (id, facts = {}, name = 'The Shop', as = render) =>
  as(TEMPLATES[id], {
    facts: { ...TEMPLATES[id].sample, ...FACTS, ...facts },
    expiresAt: '2026-03-01T12:10:00.000Z',
    store: { name, timezone: 'America/New_York' },
    currency: Currency.of('USD'),
  });

test.each(Object.keys(TEMPLATES))('%s greets, and has no secret in its subject', (id) => {
  const { subject, text, html } = mail(id);
  expect(text).toMatch(/^Hello Ann,\n\n\S/);
  expect(html).toContain('Hello Ann,');
  expect(subject).not.toMatch(/012345|token=/);
  expect(text).not.toMatch(/ {2}| \.|\{\{/);
});

test('a code mail says what the code is for, and until when in the time of the store', () => {
  const { text } = mail('transfer_code');
  expect(text).toContain('\n\n012345\n\nTo: Bob\nAmount: 25.00 USD\nFee: 0.50 USD\n');
  expect(text).toContain('until 07:10 EST on 1 March');
});

test('a link is untouched in the text and a button in the HTML', () => {
  const { text, html } = mail('password_reset');
  expect(text).toContain(`\n${FACTS.link}\n`);
  expect(html).toMatch(/<a href="https:[^"]+abc&amp;next[^>]+>Choose a new password<\/a>/);
});

test('a receipt leaves out a fee and a note that are not there', () => {
  const { text } = mail('transfer_sent', { fee: null, note: null, firstName: null });
  expect(text).toMatch(/^Hello,\n\nYou sent 25.00 USD to Bob.\n\nBalance afterwards: 74.50 USD\n/);
});

test.each(Object.keys(TEMPLATES))('no fact can add markup or a line to %s or its SMS', (id) => {
  const { sample } = TEMPLATES[id];
  const names = [...Object.keys(sample), 'firstName'].filter((name) => !AMOUNTS.includes(name));
  const filled = (value, as?) =>
    mail(id, Object.fromEntries(names.map((name) => [name, value])), value, as);
  const [odd, flat] = ['<b>{{store}}</b>\r\n\r\nBcc: x', '<b>{{store}}</b> Bcc: x'];
  const asText = (plain) => plain.replaceAll('VALUE', flat);
  expect(filled(odd).subject).toBe(asText(filled('VALUE').subject));
  expect(filled(odd).text).toBe(asText(filled('VALUE').text));
  expect(filled(odd).html).not.toContain('<b>');
  expect(filled(odd, renderSms)).toBe(asText(filled('VALUE', renderSms)));
});

test('names and notes stay text', () => {
  const odd = '<b>{{balance}}</b>\r\n\r\n654321\u2028Bcc: x@example.com';
  const flat = '<b>{{balance}}</b> 654321 Bcc: x@example.com';
  const { subject, text, html } = mail('transfer_received', { sender: odd, note: odd }, odd);
  expect(subject).toBe(`You received 25.00 USD from ${flat}`);
  expect(text).toContain(`\nNote: ${flat}\n`);
  expect(html).toContain('Note: &lt;b&gt;{{balance}}&lt;/b&gt; 654321');
  expect(html).not.toContain('<b>');
});
