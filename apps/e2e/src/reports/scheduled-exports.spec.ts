import {
  A,
  admin,
  customers,
  eventually,
  mailsTo,
  nextMail,
  settings,
  succeeded,
  uniqueEmail,
} from '../harness';
import { adjust, linesOf, moveTo, nowIn, read } from './steps';

const ZONE = 'Asia/Kathmandu';
const EXPORTS = `${A}/scheduled_exports`;
const DAILY = { report: 'transactions', frequency: 'daily' };

async function schedule(fields, options?) {
  const email = uniqueEmail();
  const body = { ...DAILY, recipients: [email], ...fields };
  return { email, ...(await succeeded(admin.post(EXPORTS, body, options))) };
}

const fileIn = ({ parsed: { attachments } }) => ({
  name: attachments[0].filename,
  text: attachments[0].content.toString(),
});

beforeEach(() => settings({ store: { timezone: ZONE } }));

afterEach(async () => {
  for (const { id } of (await read('/scheduled_exports')).items)
    await succeeded(admin.delete(`${EXPORTS}/${id}`));
});

test("each of the store's days is mailed once, also those that were missed", async () => {
  const first = nowIn(ZONE).startOf('day').plus({ days: 1 });
  await moveTo(first.plus({ minutes: 5 }));
  const [ann] = await customers(2, { balance: 10 });
  const daily = await schedule({ filters: { user_id: ann.id, type: ['debit'] } });
  const wallets = await schedule({ report: 'wallets', filters: { min_balance: 9_999_999 } });
  await adjust(ann, 'debit', 1.5, { note: '=1+1' });
  await adjust(ann, 'debit', 2, { note: 'Zoë' });
  await moveTo(first.plus({ days: 3, minutes: 5 }));

  const files = [];
  while (files.length < 3) files.push(fileIn(await nextMail(daily, 'scheduled_export')));
  files.sort((one, other) => one.name.localeCompare(other.name));
  expect(files.map(({ name, text }) => [name, linesOf(text).length])).toEqual(
    [3, 1, 1].map((lines, days) => [`transactions_${first.plus({ days }).toISODate()}.csv`, lines]),
  );
  const query = { user_id: ann.id, type: 'debit', format: 'csv' };
  expect(files[0].text).toBe(`\uFEFF${await read('/transactions', query)}`);
  expect(files[0].text).toMatch(/Zoë[^]*,-1\.50,.*,"'=1\+1",/);
  await nextMail(wallets);
  const next_run_at = first.plus({ days: 4 }).toJSDate().toISOString();
  expect((await read('/scheduled_exports')).items).toMatchObject([
    { next_run_at },
    { next_run_at },
  ]);
  expect([(await mailsTo(daily)).length, (await mailsTo(wallets)).length]).toEqual([3, 1]);
});

test.each([
  ['transfers', 'weekly', 'week', '/transfers'],
  ['period', 'monthly', 'month', '/reports/period'],
  ['trial_balance', 'daily', 'day', '/reports/trial_balance'],
])('%s, %s, can be run now without moving its schedule', async (report, frequency, unit, path) => {
  const created = await schedule({ report, frequency });
  const next = nowIn(ZONE)
    .startOf(unit)
    .plus({ [unit]: 1 });
  expect(Date.parse(created.next_run_at)).toBe(next.toMillis());
  const run = await admin.post(`${EXPORTS}/${created.id}/run`);
  expect([run.status, run.body]).toEqual([202, { attached: true }]);
  const [heading] = linesOf(await read(path, { format: 'csv' }));
  expect(linesOf(fileIn(await nextMail(created)).text)[0]).toBe(heading);
  expect((await read('/scheduled_exports')).items).toMatchObject([
    { next_run_at: created.next_run_at },
  ]);
});

test('a repeat makes no second schedule, and each step is audited', async () => {
  const [fields, options] = [{ recipients: [uniqueEmail()] }, { idempotencyKey: uniqueEmail() }];
  const { id } = await schedule(fields, options);
  expect((await schedule(fields, options)).id).toBe(id);
  await succeeded(admin.post(`${EXPORTS}/${id}/run`));
  await succeeded(admin.delete(`${EXPORTS}/${id}`));
  expect((await admin.post(`${EXPORTS}/${id}/run`)).status).toBe(404);
  await eventually(async () => {
    const { items } = await read('/audit_log', { subject: `scheduled_export:${id}` });
    expect(items.map(({ action }) => action)).toEqual(
      ['deleted', 'run', 'created'].map((deed) => `scheduled_export.${deed}`),
    );
  });
});

test.each([
  { recipients: [] },
  { recipients: ['nobody'] },
  { frequency: 'hourly' },
  { filters: { userid: 1 } },
  { filters: { user_id: 2 ** 31 } },
  { filters: { type: 'theft' } },
  { filters: { reference: {} } },
  { report: 'period', filters: { user_id: 1 } },
])('%j is refused', async (fields) => {
  const answer = await admin.post(EXPORTS, { ...DAILY, recipients: [uniqueEmail()], ...fields });
  expect([answer.status, (await read('/scheduled_exports')).total]).toEqual([400, 0]);
});
