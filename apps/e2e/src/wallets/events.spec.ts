import { get } from 'node:http';
import {
  A,
  admin,
  C,
  clock,
  customer,
  eventually,
  MINUTE,
  stop,
  store,
  succeeded,
} from '../harness';

const opened = [];

afterEach(() => opened.splice(0).forEach((stream) => stream.close()));

/** As a browser's EventSource does it: the cookie, and the nonce in the URL. */
async function follow({ cookie, nonce }) {
  const url = `${store.url}${C}/events?_wpnonce=${encodeURIComponent(nonce)}`;
  const response = await new Promise((resolve, reject) =>
    get(url, { headers: { cookie }, agent: false }, resolve).on('error', reject),
  );
  let text = '';
  response.setEncoding('utf8').on('data', (chunk) => (text += chunk));
  const events = () =>
    [...text.matchAll(/^event: balance\ndata: (.*)\n\n/gm)].map(([, data]) => JSON.parse(data));
  const stream = {
    response,
    events,
    shows: (balances) =>
      eventually(() => expect(events().map(({ balance }) => balance)).toEqual(balances)),
    ends: () => eventually(() => expect(response.complete).toBe(true)),
    close: () => response.destroy(),
  };
  opened.push(stream);
  return stream;
}

const credit = ({ id }, amount) => succeeded(admin.post(`${A}/wallets/${id}/credit`, { amount }));

it('sends customers their own balance, at once and as it changes', async () => {
  const [ann, bob] = [await customer({ balance: 10 }), await customer()];
  const [hers, his] = [await follow(await ann.signIn()), await follow(await bob.signIn())];
  await Promise.all([hers.shows([10]), his.shows([0])]);
  expect(hers.response.headers['content-type']).toMatch(/^text\/event-stream/);
  expect(hers.events()).toEqual([{ balance: 10, available: 10, held: 0, currency: 'USD' }]);

  await credit(ann, 5);
  await hers.shows([10, 15]);
  await credit(bob, 1);
  await his.shows([0, 1]);
});

it('allows a customer five streams at a time', async () => {
  const session = await (await customer()).signIn();
  const status = async () => (await follow(session)).response.statusCode;
  expect((await session.request('HEAD', `${C}/events`)).status).toBe(200);
  for (const expected of [200, 200, 200, 200, 200, 429]) expect(await status()).toBe(expected);
  opened[0].close();
  await eventually(async () => expect(await status()).toBe(200));
});

it('ends with its login, and tells nothing that happened since', async () => {
  const ann = await customer({ balance: 10 });
  const session = await ann.signIn();
  const stream = await follow(session);
  await stream.shows([10]);
  await succeeded(session.post(`${C}/logout`));
  await clock.advance(MINUTE);
  await credit(ann, 5);
  await stream.ends();
  await stream.shows([10]);
});

it('ends cleanly when the server stops', async () => {
  const stream = await follow(await (await customer()).signIn());
  await stream.shows([0]);
  expect(await stop('gateway')).toContain(0);
  await stream.ends();
});
