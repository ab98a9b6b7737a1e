import {
  A,
  admin,
  anonymous,
  C,
  clock,
  customer,
  DAY,
  eventually,
  finalMailsTo,
  nextMail,
  nextToken,
  PASSWORD,
  settings,
  succeeded,
  uniqueEmail,
} from '../harness';
import { newId, sendWebhook, shopTime, WEBHOOK_SECRET } from '../orders/shop';

const OLD_PHONE = '+14155550123';
const NEW_PHONE = '+14155550199';

const shopper = (fields = {}) => customer({ user_id: newId(), phone: OLD_PHONE, ...fields });
const profileOf = ({ id }) => succeeded(admin.get(`${A}/customers/${id}`));
const changeOf = ({ id }) => `${A}/customers/${id}/contact_change`;
const waitingFor = async (who) => (await succeeded(admin.get(changeOf(who)))).contact_change;
const confirm = (token) => anonymous.post(`${C}/contact_change/confirm`, { token });
const linkTo = (who) => nextMail(who, 'confirm_contact_change');

/** Sends `customer.updated`. The last name shows when it has been applied. */
async function report(who, { email = who.email, phone = OLD_PHONE }) {
  const last_name = `Name ${newId()}`;
  const billing = { phone };
  const updated = { id: who.id, email, last_name, billing, role: 'customer' };
  await succeeded(sendWebhook({ ...updated, username: '', date_modified_gmt: shopTime() }));
  await eventually(async () => expect((await profileOf(who)).last_name).toBe(last_name));
}

beforeEach(() => settings({ woocommerce: { webhook_secret: WEBHOOK_SECRET } }));

it('keeps the address and phone until the customer confirms from the address they had', async () => {
  const ann = await shopper();
  const change = { email: uniqueEmail(), phone: NEW_PHONE };
  await report(ann, change);
  expect(await profileOf(ann)).toMatchObject({ email: ann.email, phone: OLD_PHONE });
  const { link, token, text } = await linkTo(ann);
  expect(text).toContain(change.email);
  expect(text).toContain(change.phone);
  expect((await succeeded(ann.get(`${C}/me`))).contact_change).toMatchObject(change);

  // All that a link scanner does, even one that runs the page's scripts.
  await anonymous.get(link.slice(new URL(link).origin.length));
  const shown = await succeeded(anonymous.post(`${C}/contact_change/preview`, { token }));
  expect(shown).toMatchObject(change);
  for (const login of [change.email, ann.email])
    await succeeded(anonymous.post(`${C}/password_reset`, { login }));
  const reset = { token: (await nextMail(ann, 'password_reset')).token, password: PASSWORD };
  expect(await finalMailsTo(change.email)).toEqual([]);
  expect(await profileOf(ann)).toMatchObject({ email: ann.email, phone: OLD_PHONE });

  await succeeded(confirm(token));
  expect(await profileOf(ann)).toMatchObject(change);
  expect([await waitingFor(ann), (await confirm(token)).body.code]).toEqual([
    null,
    'invalid_token',
  ]);
  expect((await anonymous.post(`${C}/password_reset/confirm`, reset)).status).toBe(422);
});

it('holds a first phone number too, even while transfers need no code', async () => {
  await settings({ transfers: { step_up: false } });
  const ann = await shopper({ phone: undefined });
  await report(ann, { phone: NEW_PHONE });
  expect((await profileOf(ann)).phone).toBeNull();
  await succeeded(confirm((await linkTo(ann)).token));
  expect(await profileOf(ann)).toMatchObject({ email: ann.email, phone: NEW_PHONE });
});

it('keeps one link for a repeated report, and voids it when the shop says otherwise', async () => {
  const ann = await shopper();
  await report(ann, { phone: NEW_PHONE });
  const { token } = await linkTo(ann);
  await report(ann, { phone: NEW_PHONE });
  await succeeded(anonymous.post(`${C}/contact_change/preview`, { token }));

  const email = uniqueEmail();
  await report(ann, { email });
  const second = await linkTo(ann);
  expect(second.text).toContain(email);
  expect((await confirm(token)).status).toBe(422);

  await report(ann, {});
  expect([await waitingFor(ann), (await confirm(second.token)).status]).toEqual([null, 422]);
});

it('lets staff confirm what they were shown, and nothing that came later', async () => {
  const [ann, manager] = [await shopper(), await customer({ roles: ['shop_manager'] })];
  await report(ann, { email: uniqueEmail() });
  const shown = await waitingFor(ann);
  const email = uniqueEmail();
  await report(ann, { email });
  const confirmAsStaff = (body) => manager.post(`${changeOf(ann)}/confirm`, body);

  expect((await confirmAsStaff({ email: shown.email })).status).toBe(409);
  expect((await confirmAsStaff({})).status).toBe(409);
  expect(await succeeded(confirmAsStaff({ email }))).toMatchObject({ email, phone: OLD_PHONE });
  expect((await confirm((await linkTo(ann)).token)).status).toBe(422);
  await eventually(async () => {
    const query = { user_id: ann.id, actor_id: manager.id };
    expect((await succeeded(admin.get(`${A}/audit_log`, { query }))).items).toMatchObject([
      { action: 'customer.updated', after: { email } },
    ]);
  });
});

it.each([
  ['staff dismiss it', (ann) => succeeded(admin.delete(changeOf(ann)))],
  ['a week has passed', () => clock.advance(7 * DAY)],
  [
    'staff set another address',
    ({ id }) => succeeded(admin.patch(`${A}/customers/${id}`, { email: uniqueEmail() })),
  ],
])('drops the change when %s', async (_, drop) => {
  const ann = await shopper();
  await report(ann, { phone: NEW_PHONE });
  const { token } = await linkTo(ann);
  await drop(ann);
  expect([await waitingFor(ann), (await confirm(token)).status]).toEqual([null, 422]);
  expect((await profileOf(ann)).phone).toBe(OLD_PHONE);
});

it("never takes another account's address", async () => {
  const [ann, bob] = [await shopper(), await customer()];
  await report(ann, { email: bob.email });
  expect(await waitingFor(ann)).toBeNull();

  const email = uniqueEmail();
  await report(ann, { email });
  await customer({ email });
  expect((await confirm(await nextToken(ann))).status).toBe(409);
  expect((await profileOf(ann)).email).toBe(ann.email);
});

it('lets no import give an existing account a phone number', async () => {
  const ann = await shopper({ phone: undefined });
  const file = `id,email,first_name,phone\n${ann.id},${ann.email},Ann,${NEW_PHONE}`;
  const options = { headers: { 'content-type': 'text/csv' } };
  const { warnings } = await succeeded(admin.post(`${A}/imports/customers`, file, options));
  expect(JSON.stringify(warnings)).toContain('phone number is left');
  expect(await profileOf(ann)).toMatchObject({ first_name: 'Ann', phone: null });
});

it("still questions the shop's address at a promotion", async () => {
  const ann = await shopper();
  await report(ann, { email: uniqueEmail() });
  await succeeded(confirm(await nextToken(ann)));
  const promoted = await admin.patch(`${A}/customers/${ann.id}`, { roles: ['administrator'] });
  expect(promoted.status).toBe(409);
});
