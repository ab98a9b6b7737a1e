import { A, C, eventually, MINUTE, privateStore, succeeded, uniqueEmail } from '../src/harness';
import { startPostfix } from './postfix';

let postfix, store;

beforeAll(async () => {
  postfix = await startPostfix({
    plain: [],
    slow: ['smtpd_end_of_data_restrictions = sleep 12'],
    // As Google's relay is reported to, it refuses a greeting with an address.
    strict: [
      'smtpd_helo_restrictions = reject_non_fqdn_helo_hostname, check_helo_access inline:{[127.0.0.1]=REJECT}',
    ],
  });
  store = await privateStore({ WALLET_MAIL_FROM: 'shop@example.com' });
}, 3 * MINUTE);
afterAll(() => postfix?.stop());

async function sendTest(smtp_url, to) {
  await store.settings({ mail: { smtp_url } });
  return succeeded(store.admin.post(`${A}/notifications/test`, { to }));
}

const onlyMailTo = (to) =>
  eventually(async () => {
    const mails = await postfix.mailsTo(to);
    expect(mails).toHaveLength(1);
    return mails[0];
  });

test.each(['', '?tls=optional'])(
  'a self-signed certificate on loopback gets the mail, encrypted, with the query "%s"',
  async (query) => {
    const to = uniqueEmail();
    expect(await sendTest(postfix.urls.plain + query, to)).toMatchObject({ status: 'sent' });
    expect(await onlyMailTo(to)).toContain('using TLSv1');
  },
);

test('with tls=required, that certificate gets nothing', async () => {
  expect(await sendTest(`${postfix.urls.plain}?tls=required`, uniqueEmail())).toMatchObject({
    status: 'failed',
    error: expect.stringContaining('certificate'),
  });
});

test('the greeting is a domain name', async () => {
  const to = uniqueEmail();
  expect(await sendTest(postfix.urls.strict, to)).toMatchObject({ status: 'sent' });
  expect(await onlyMailTo(to)).toMatch(/^Received: from [\w-]+\.[\w.-]+ /m);
});

test("a refused recipient shows the server's reason", async () => {
  expect(await sendTest(postfix.urls.plain, 'ann@example.org')).toMatchObject({
    status: 'failed',
    error: expect.stringContaining('Relay access denied'),
  });
});

test(
  'a server that takes 12 seconds after the final dot gets one copy',
  async () => {
    await store.settings({ mail: { smtp_url: postfix.urls.slow } });
    const { id, email } = await store.customer();
    await succeeded(store.anonymous.post(`${C}/password_reset`, { email }));
    await eventually(async () => {
      const { items } = await succeeded(store.admin.get(`${A}/notifications?user_id=${id}`));
      expect(items).toMatchObject([{ status: 'sent', attempts: 1 }]);
    }, MINUTE);
    await onlyMailTo(email);
  },
  2 * MINUTE,
);
