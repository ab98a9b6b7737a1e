import { A, admin, anonymous, eventually, privateStore, settings, succeeded } from '../harness';

const SETTINGS = `${A}/settings`;
const current = () => succeeded(admin.get(SETTINGS));

it('starts from the defaults, and takes back what it shows', async () => {
  const shown = await current();
  expect(shown).toMatchObject({
    store: { name: 'Wallet', timezone: 'UTC', country: null, registration: true },
    transfers: { enabled: false, min_amount: 1, max_amount: null, fee_amount: 0, step_up: true },
    gifts: { enabled: true, apply_transfer_rules: false },
    credit: { expiry_days: null },
  });
  expect(await settings(shown)).toEqual(shown);
});

it('keeps a null in place of the allowance of 100, until an amount replaces it', async () => {
  expect((await current()).transfers.unconfirmed_limit).toBe(100);
  for (const limit of [null, 0, 12.5]) {
    await settings({ transfers: { unconfirmed_limit: limit } });
    expect((await current()).transfers.unconfirmed_limit).toBe(limit);
  }
});

it('loses none of several simultaneous changes', async () => {
  const changes = {
    max_amount: '250.50',
    daily_limit: 1000,
    fee_type: 'percent',
    fee_amount: 1.125,
  };
  await Promise.all(
    Object.entries(changes).map(([key, value]) => settings({ transfers: { [key]: value } })),
  );
  expect((await current()).transfers).toMatchObject({ ...changes, max_amount: 250.5 });
});

it('replaces a list, merges roles, and removes what is set to null', async () => {
  await settings({
    velocity: { caps: [{ window_seconds: 60, max_count: 2 }] },
    roles: { vip: { can_transfer: true }, trade: { can_transfer: false }, guest: {} },
  });
  const { velocity, roles } = await settings({
    velocity: { caps: [{ window_seconds: 3600, max_amount: '12.50' }] },
    roles: { VIP: { money_request_ceiling: '500' }, trade: null },
  });
  expect(velocity.caps).toEqual([{ window_seconds: 3600, max_amount: 12.5 }]);
  expect(roles).toEqual({ vip: { can_transfer: true, money_request_ceiling: 500 }, guest: {} });
});

it('names an invalid setting in its refusal, and changes nothing', async () => {
  const patch = { credit: { expiry_days: 9 }, transfers: { enabled: 'yes' } };
  const before = await current();
  const { status, body } = await admin.patch(SETTINGS, patch);
  expect([status, body.code]).toEqual([400, 'rest_invalid_param']);
  expect(Object.keys(body.data.params)).toContain('transfers.enabled');
  expect(await current()).toEqual(before);
});

it('says only whether a credential is set', async () => {
  // A store of its own, which has no mail to send with it.
  const store = await privateStore();
  const changed = await store.settings({ mail: { smtp_url: 'smtp://shop:hunter22@127.0.0.1:9' } });
  expect(changed.credentials_set).toEqual({
    'mail.sendgrid_api_key': false,
    'mail.smtp_url': true,
    'sms.twilio_account_sid': false,
    'sms.twilio_auth_token': false,
    'sms.twilio_from': false,
    'woocommerce.webhook_secret': false,
    'woocommerce.url': false,
    'woocommerce.key': false,
    'woocommerce.key_secret': false,
  });
  const log = await eventually(async () => {
    const { items } = await succeeded(store.admin.get(`${A}/audit_log?action=settings`));
    expect(items[0].after).toEqual({ mail: { smtp_url: '(changed)' } });
    return items;
  });
  expect(JSON.stringify([changed, log]) + store.serverLog()).not.toContain('hunter22');
  const cleared = await store.settings({ mail: { smtp_url: null } });
  expect(cleared.credentials_set['mail.smtp_url']).toBe(false);
});

it('describes in OpenAPI exactly the settings that it shows', async () => {
  const { paths, components } = await succeeded(anonymous.get('/openapi.json'));
  const shown = components.schemas.Settings.properties;
  const taken = paths[SETTINGS].patch.requestBody.content['application/json'].schema.properties;
  const { credentials_set, roles, ...groups } = await current();
  for (const [group, values] of Object.entries(groups))
    expect(Object.keys(shown[group].properties)).toEqual(Object.keys(values));
  expect(shown.roles.additionalProperties.type).toBe('object');
  expect(taken.mail.properties.smtp_url.writeOnly).toBe(true);
});
