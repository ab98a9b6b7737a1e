import {
  A,
  admin,
  C,
  customer,
  customers,
  settings,
  store,
  succeeded,
  uniqueEmail,
} from '../harness';
import { sendFor } from './steps';

let ann, friend, stranger, prefix;

const search = async (text) =>
  (await succeeded(ann.get(`${C}/recipients`, { query: { search: text } }))).items;
const idsFor = async (text) => (await search(text)).map((item) => item.user_id);

beforeEach(async () => {
  await settings({ transfers: { enabled: true } });
  [prefix] = uniqueEmail('z').split('@');
  [ann, [friend], [stranger]] = await Promise.all([
    customer({ balance: 10, email: `${prefix}.ann@example.com` }),
    customers(1, { email: `${prefix}.fay@example.com`, username: `u${prefix}`, first_name: 'Fay' }),
    customers(1, { email: `${prefix}.ed@example.com` }),
  ]);
  await succeeded(sendFor(ann, friend, 1));
});

it('completes among contacts, without showing an address', async () => {
  expect(await search(prefix.toUpperCase())).toEqual([
    { user_id: friend.id, first_name: 'Fay', masked_email: 'z***@example.com' },
  ]);
  for (const text of ['', 'fa', `u${prefix}`]) expect(await idsFor(text)).toEqual([friend.id]);
  for (const text of [`${prefix}.e`, stranger.email, '%', '_', "'"])
    expect(await idsFor(text)).toEqual([]);
});

it('completes among all active customers, contacts first, but lists nobody unasked', async () => {
  await settings({ transfers: { recipient_lookup: 'all' } });
  expect(await idsFor(prefix)).toEqual([friend.id, stranger.id]);
  expect(await idsFor('z')).toEqual([friend.id]);
  for (const text of ['@example.com', store.variables.WALLET_ADMIN_EMAIL])
    expect(await idsFor(text)).toEqual([]);
  await succeeded(admin.patch(`${A}/customers/${stranger.id}`, { status: 'suspended' }));
  expect(await idsFor(prefix)).toEqual([friend.id]);
});

it('suggests nobody when it is off', async () => {
  await settings({ transfers: { recipient_lookup: 'off' } });
  expect(await search(friend.email)).toEqual([]);
});
