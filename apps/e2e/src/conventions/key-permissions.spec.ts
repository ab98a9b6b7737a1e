import { A, admin, anonymous, basic, customer, PASSWORD, succeeded, uniqueEmail } from '../harness';
import { everyRoute, reachedBy } from './reach';

const create = (fields) => admin.post(`${A}/api_keys`, { description: 'Partner', ...fields });

async function restricted(...permissions) {
  const key = await succeeded(create({ permissions }));
  return basic(key.consumer_key, key.consumer_secret);
}

async function grantable() {
  const { paths } = await succeeded(anonymous.get('/openapi.json'));
  const { schema } = paths[`${A}/api_keys`].post.requestBody.content['application/json'];
  return schema.properties.permissions.items.enum;
}

it('shows the permissions of a restricted key, and those of a scope', async () => {
  const key = await succeeded(
    create({ permissions: ['wallets:read', 'customers:read', 'wallets:read'] }),
  );
  expect(key).toMatchObject({
    scope: 'restricted',
    permissions: ['customers:read', 'wallets:read'],
  });
  const reader = await succeeded(create({ scope: 'read' }));
  expect(reader.permissions).toContain('payout_details:read');
  expect(reader.permissions.filter((name) => !name.endsWith(':read'))).toEqual([]);
});

it.each([
  {},
  { permissions: [] },
  { permissions: ['customers:fly'] },
  { permissions: ['administration:write'] },
  { permissions: ['customers:read'], scope: 'read' },
  { scope: 'shop' },
  { scope: 'restricted' },
])('makes no key of %j', async (fields) => {
  expect((await create(fields)).status).toBe(400);
});

it('lets a key with one permission reach only the routes that need no other @slow', async () => {
  const routes = await everyRoute();
  for (const permission of await grantable()) {
    const open = routes.filter(({ permissions }) => permissions.join() === permission);
    expect([permission, await reachedBy(await restricted(permission), routes)]).toEqual([
      permission,
      open.map(({ label }) => label),
    ]);
  }
}, 120_000);

it("lets no restricted key make a key or touch staff, even an administrator's", async () => {
  const key = await restricted(...(await grantable()));
  const [shopper, boss] = [await customer(), await customer({ roles: ['administrator'] })];
  const answers = [
    await key.post(`${A}/api_keys`, { description: 'Mine', permissions: ['wallets:read'] }),
    await key.patch(`${A}/settings`, { store: { name: 'Mine' } }),
    await key.post(`${A}/customers`, { email: uniqueEmail(), roles: ['shop_manager'] }),
    await key.patch(`${A}/customers/${shopper.id}`, { roles: ['administrator'] }),
    await key.patch(`${A}/customers/${boss.id}`, { password: `${PASSWORD}!` }),
    await key.post(`${A}/customers/${boss.id}/login_link`),
  ];
  expect(answers.map(({ status }) => status)).toEqual([403, 403, 403, 403, 403, 403]);
});

it("takes logins:write to choose a customer's password or address", async () => {
  const path = `${A}/customers/${(await customer()).id}`;
  const crm = await restricted('customers:write');
  await succeeded(crm.patch(path, { first_name: 'Ann' }));
  await succeeded(crm.post(`${A}/customers`, { email: uniqueEmail() }));
  for (const answer of [
    await crm.patch(path, { password: `${PASSWORD}!` }),
    await crm.patch(path, { email: uniqueEmail() }),
    await crm.post(`${A}/customers`, { email: uniqueEmail(), password: PASSWORD }),
  ])
    expect([answer.status, answer.body.message]).toEqual([
      403,
      'This API key lacks the permission logins:write.',
    ]);
  const trusted = await restricted('customers:write', 'logins:write');
  await succeeded(trusted.patch(path, { password: `${PASSWORD}!` }));
});
