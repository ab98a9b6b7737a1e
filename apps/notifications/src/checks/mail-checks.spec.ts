import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { Config } from '@wallet/platform';
import { MailDns } from './mail-dns';
import { dkimFinding, dmarcFinding, spfFinding } from './mail-dns.rules';
import { mailFinding } from './mail.rules';

const DOMAIN = 'shop.example';

it.each([
  [{ provider: null }, 'problem'],
  [{ provider: 'mailbox' }, 'warning'],
  [{ sender: 'no-reply@127.0.0.1' }, 'problem'],
  [{ sender: 'no-reply@wallet.localhost' }, 'problem'],
  [{ latest: null }, 'warning'],
  [{ latest: { error: '535 Wrong password' } }, 'warning'],
  [{}, 'ok'],
])('judges mail with %j: %s', (change, status) => {
  const working = { provider: 'smtp', sender: `hi@${DOMAIN}`, latest: { error: null } };
  expect(mailFinding({ ...working, ...change }).status).toBe(status);
});

it.each([
  [['site-verification=1', 'v=spf1 include:mail.example ~all'], 'ok'],
  [['v=spf10'], 'warning'],
  [['v=spf1 -all'], 'warning'],
  [['v=spf1 mx -all', 'v=spf1 a -all'], 'problem'],
  [['v=spf1 mx +all'], 'problem'],
  [['v=spf1 all'], 'problem'],
])('judges SPF in %j: %s', (records, status) => {
  expect(spfFinding(DOMAIN, records).status).toBe(status);
});

it.each([
  [['k=rsa; p=MIGf'], 'ok'],
  [['v=DKIM1; p='], 'warning'],
  [['v=spf1 -all'], 'warning'],
])('judges DKIM in %j: %s', (records, status) => {
  expect(dkimFinding(DOMAIN, new Map([['s1', records]])).status).toBe(status);
});

it.each([
  [[['v=DMARC1; sp=none; p=reject']], 'ok'],
  [[[], ['v=DMARC1;p=none']], 'ok'],
  [[[], []], 'warning'],
  [[['v=DMARC1; sp=none'], ['v=DMARC1; p=none']], 'problem'],
  [[['v=DMARC1; p=none', 'v=DMARC1; p=reject']], 'problem'],
])('judges DMARC in %j: %s', (records, status) => {
  expect(dmarcFinding(DOMAIN, records).status).toBe(status);
});

describe('with a DNS server', () => {
  const [SERVER_FAILURE, NO_SUCH_NAME] = [2, 3];
  const ZONE = {
    'mail.shop.example': ['v=spf1 include:', 'mail.example -all'],
    'own._domainkey.mail.shop.example': ['v=DKIM1; p=MIGf'],
    '_dmarc.shop.example': ['v=DMARC1; p=reject'],
  };
  const server = createSocket('udp4');

  /** Answers with one TXT record, in pieces, as RFC 1035 lays it out. */
  function answer(query: Buffer): Buffer {
    const labels = [];
    let at = 12;
    for (; query[at] > 0; at += query[at] + 1)
      labels.push(query.toString('ascii', at + 1, at + 1 + query[at]));
    const name = labels.join('.').toLowerCase();
    const pieces = ZONE[name];
    const code = pieces ? 0 : name.endsWith('broken.example') ? SERVER_FAILURE : NO_SUCH_NAME;
    const header = [query[0], query[1], 0x81, 0x80 | code, 0, 1, 0, pieces ? 1 : 0, 0, 0, 0, 0];
    const text = (pieces ?? []).flatMap((piece) => [piece.length, ...Buffer.from(piece)]);
    const record = pieces ? [0xc0, 12, 0, 16, 0, 1, 0, 0, 0, 0, 0, text.length, ...text] : [];
    return Buffer.from([...header, ...query.subarray(12, at + 5), ...record]);
  }

  async function check(domain: string, variables = {}) {
    const WALLET_DNS_SERVERS = `127.0.0.1:${server.address().port}`;
    const dns = new MailDns(new Config({ WALLET_DNS_SERVERS, ...variables }));
    return (await dns.check(domain, 'smtp')).map(({ status, message }) => `${status}: ${message}`);
  }

  beforeAll(async () => {
    server.on('message', (query, from) => server.send(answer(query), from.port, from.address));
    await once(server.bind(0, '127.0.0.1'), 'listening');
  });
  afterAll(() => server.close());

  it("joins a record's pieces, uses the given selector and finds a parent's policy", async () => {
    expect(await check('mail.shop.example', { WALLET_DKIM_SELECTOR: 'own' })).toEqual(
      Array(3).fill(expect.stringMatching(/^ok/)),
    );
  });

  it('tells a missing record from a server that fails', async () => {
    expect(await check('bare.example')).toEqual(
      Array(3).fill(expect.stringMatching(/^warning: .*no (SPF|DKIM|DMARC)/i)),
    );
    expect(await check('broken.example')).toEqual(
      Array(3).fill('warning: DNS gave no answer about broken.example.'),
    );
  });

  it.each(['dns.example', '127.0.0.1:0', '127.0.0.1:65536'])('refuses the server %s', (address) => {
    expect(() => new MailDns(new Config({ WALLET_DNS_SERVERS: address }))).toThrow(
      'WALLET_DNS_SERVERS',
    );
  });
});
