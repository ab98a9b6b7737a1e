import {
  A,
  admin,
  C,
  customer,
  customers,
  eventually,
  mailsTo,
  nextMail,
  settings,
  succeeded,
  uniqueEmail,
  webhookReceiver,
} from '../harness';
import { atOnce, balances, sendFor, tally, verdict } from '../transfers/steps';
import { PDF, setStatus, statusOf, submissionsOf, submit, submitted } from './steps';

const decide = (id, action, body?) => admin.post(`${A}/kyc/${id}/${action}`, body);

it('goes from a rejection through a new try to an approval, which can be withdrawn', async () => {
  const staff = uniqueEmail('staff');
  await settings({ store: { admin_email: staff } });
  const ann = await customer();
  const first = await submitted(ann);
  expect((await nextMail(staff, 'kyc_submitted')).text).toContain(ann.email);

  expect(verdict(await decide(first, 'reject'))).toBe('400 rest_missing_callback_param');
  expect(verdict(await decide(first, 'reject', { note: ' ' }))).toBe('400 rest_invalid_param');
  const note = '<b>Blurred</b> {{store}}';
  await succeeded(decide(first, 'reject', { note }));
  expect((await ann.get(`${C}/kyc`)).body).toMatchObject({ id: first, status: 'rejected', note });
  const rejection = await nextMail(ann, 'kyc_rejected');
  expect(rejection.text).toContain(note);
  expect(rejection.html).not.toContain('<b>Blurred');

  const second = await submitted(ann);
  expect(verdict(await decide(first, 'approve'))).toBe('409 invalid_state');
  await succeeded(admin.get(`${A}/kyc/${second}/files/1`));
  const approvals = await atOnce(5, () => decide(second, 'approve'));
  expect(tally(approvals)).toEqual({ 200: 1, '409 invalid_state': 4 });
  await nextMail(ann, 'kyc_approved');
  expect((await ann.get(`${C}/me`)).body.kyc_status).toBe('approved');
  expect(verdict(await submit(ann))).toBe('409 invalid_state');

  await succeeded(decide(second, 'reject', { note: 'Expired' }));
  expect(await statusOf(ann)).toBe('rejected');
  await eventually(async () => {
    const query = { user_id: ann.id, action: 'kyc' };
    expect((await admin.get(`${A}/audit_log`, { query })).body.items).toMatchObject([
      { action: 'kyc.rejected', subject: `kyc:${second}`, before: { status: 'approved' } },
      { action: 'kyc.approved' },
      { action: 'kyc.file_viewed', after: { file: 1 } },
      { action: 'kyc.rejected', subject: `kyc:${first}` },
    ]);
  });
});

it('tells webhooks of each step, and nothing from the documents', async () => {
  const receiver = await webhookReceiver(['kyc.*']);
  const ann = await customer();
  const id = await submitted(ann);
  await succeeded(decide(id, 'approve'));
  await succeeded(decide(id, 'reject', { note: 'Expired' }));
  const steps = {
    'kyc.submitted': 'pending',
    'kyc.approved': 'approved',
    'kyc.rejected': 'rejected',
  };
  for (const [event, status] of Object.entries(steps)) {
    const { body } = await receiver.next({ event, id });
    expect(body).toEqual({ event, id, user_id: ann.id, status, timestamp: expect.any(String) });
  }
});

it('shows the queue to staff alone', async () => {
  const ann = await customer();
  const id = await submitted(ann, [PDF], { full_name: '=Zoë' });
  const refused = await Promise.all([
    ...['', `/${id}`, `/${id}/files/1`].map((path) => ann.get(`${A}/kyc${path}`)),
    ann.post(`${A}/kyc/${id}/approve`),
    ann.put(`${A}/customers/${ann.id}/kyc`, { status: 'approved' }),
  ]);
  expect(tally(refused)).toEqual({ '403 rest_forbidden': 5 });
  const unknown = [admin.get(`${A}/kyc/${id}/files/2`), decide(2 ** 31 - 1, 'approve')];
  expect(tally(await Promise.all(unknown))).toEqual({ '404 not_found': 2 });

  expect(await submissionsOf(ann, { status: 'pending' })).toMatchObject([{ id, email: ann.email }]);
  expect(await submissionsOf(ann, { status: 'approved' })).toEqual([]);
  expect(await submissionsOf(ann, { to: '2020-01-01' })).toEqual([]);
  const csv = await succeeded(admin.get(`${A}/kyc`, { query: { user_id: ann.id, format: 'csv' } }));
  expect(csv).toContain(`"'=Zoë"`);
  expect(csv).not.toContain('X1234567');
});

it('lets staff set a status without documents, quietly if they wish', async () => {
  const [ann] = await customers(1);
  const receipt = await setStatus(ann, 'approved', { notify: false });
  expect(await setStatus(ann, 'approved')).toEqual(receipt);
  await setStatus(ann, 'rejected');
  await nextMail(ann, 'kyc_rejected');
  expect(await mailsTo(ann, 'kyc_approved')).toEqual([]);
  expect(await submissionsOf(ann)).toMatchObject([{ full_name: null, file_count: 0 }]);
});

it('gates a transfer on both parties, from the moment of each decision', async () => {
  await settings({ transfers: { enabled: true }, kyc: { required_features: ['transfer'] } });
  const [ann, bob] = await customers(2, { balance: 100 });
  const refusal = (message) => ({ code: 'kyc_required', message, data: { status: 403 } });
  const forSender = refusal('Sender must have an approved KYC submission to transfer.');

  expect((await sendFor(ann, bob, 10)).body).toEqual(forSender);
  await setStatus(ann, 'approved');
  expect((await sendFor(ann, bob, 10)).body).toEqual(refusal(expect.stringMatching(/^Recipient/)));
  await setStatus(bob, 'approved');
  await succeeded(sendFor(ann, bob, 10));
  await setStatus(ann, 'rejected');
  expect((await sendFor(ann, bob, 10)).body).toEqual(forSender);
  expect(await balances(ann, bob)).toEqual([90, 110]);
});
