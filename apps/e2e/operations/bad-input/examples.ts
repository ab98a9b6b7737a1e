import { createHmac } from 'node:crypto';
import { A, C, eventually, P, PASSWORD, succeeded, uniqueEmail } from '../../src/harness';
import { newId, WEBHOOK_SECRET } from '../../src/orders/shop';

/**
 * What a route needs in order to succeed, beyond what its schema tells. The first pattern that fits
 * the operationId counts. It gives parameters by name, and perhaps a `caller` or a whole `body`.
 */
const RECIPES: [RegExp, (fixtures) => object | Promise<object>][] = [
  [/^revoke_api_key/, ({ post }) => post(`${A}/api_keys`, { description: 'a', scope: 'read' })],
  [/^create_api_key/, () => ({ scope: 'read' })],
  [/^pair_shop/, pairingToken],
  [/^report_paid_statuses/, () => ({ paid_statuses: ['processing', 'completed'] })],
  [/^move_customers_in/, movingCustomer],
  [/application_password/, applicationPassword],
  [/^log_in/, async ({ store }) => ({ login: (await store.customer()).email })],
  [/^(log_out|submit_kyc)/, async ({ store }) => ({ caller: await store.customer() })],
  [/^change_me/, async (s) => ({ caller: await s.store.customer(), current_password: PASSWORD })],
  [/_contact_change$/, contactChange],
  [/^link_customer/, async (s) => ({ id: (await s.someone()).id, shop_user_id: newId() })],
  [/^mail_waiting_link/, waitingLink],
  [/^confirm_waiting_link/, mailedShopLink],
  [/^get_nonce/, ({ ann }) => ({ caller: ann })],
  [/^(open|use)_login_link/, loginLink],
  [/^verify_email/, (s) => mailedToken(s, 'register', uniqueEmail())],
  [/^confirm_mailbox/, mailboxToken],
  [/^reset_password/, async (s) => mailedToken(s, 'password_reset', (await s.someone()).email)],
  [/^request_password_reset/, async ({ someone }) => ({ email: (await someone()).email })],
  [/^(change|erase)_customer|create_login|end_link/, async (s) => ({ id: (await s.someone()).id })],
  [/^(get|export)_customer$/, ({ ann }) => ({ id: ann.id })],
  [/^(review_merge|merge_customer)/, twoAccounts],
  [/^set_kyc_status/, async ({ someone }) => ({ user_id: (await someone()).id })],
  [/^(get|download|approve|reject)_kyc/, async ({ kyc }) => ({ id: await kyc(), position: 1 })],
  [/^change_settings/, () => ({ body: SETTINGS })],
  [/scheduled_export$/, scheduledExport],
  [/^import_file/, importedRow],
  [/^receive_order/, ({ order }) => ({ body: order() })],
  [/^receive_woocommerce/, ({ order }) => ({ body: order(), isSigned: true })],
  [/^create_webhook/, ({ newWebhook }) => newWebhook()],
  [/_webhook(_secret|_deliver\w+)?$/, webhookDelivery],
  [/_email_template$/, () => ({ id: 'gift_received', preview: false })],
  [/^send_test_notification/, ({ ann }) => ({ to: ann.email })],
  [/^get_transaction/, () => ({ id: 1 })],
  [/^get_transfer/, transfer],
  [/^(quote_transfer|send_money)/, ({ bob }) => ({ recipient_id: bob.id })],
  [/^send_otp/, async (s) => ({ caller: await rich(s), recipient_id: s.bob.id })],
  [/^verify_otp/, mailedCode],
  [/^(get_qr_code|qr_pay)/, ({ post, bob }) => post(`${C}/qr_codes`, { amount: 2 }, bob)],
  [/^redeem_gift/, giftCode],
  [/^(get|resend|readdress|void)_gift/, async ({ heldGift }) => ({ id: (await heldGift()).id })],
  [/^write_off/, ({ shortfall }) => shortfall()],
  [/^(get|cancel)_money_request/, (s) => only('id', s.moneyRequest(s.ann, s.bob))],
  [/^(accept|decline)_money_request/, (s) => only('id', s.moneyRequest(s.bob, s.ann))],
  [/^refund_order/, async ({ completedOrder }) => ({ order_id: await completedOrder() })],
  [/^match_order_refund/, orderRefund],
  [/^take_back_order_line/, ({ orderLine }) => orderLine('funded')],
  [/_order(_line)?$/, ({ orderLine }) => orderLine('flagged', { payment_method: 'wallet' })],
  [/^(get_product|mark_product)/, ({ topUp }) => ({ product_id: topUp, kind: 'topup' })],
  [/^unmark_product/, markedProduct],
  [/^refund_charge/, ({ charge, bob }) => only('id', charge(bob))],
  [/^(get|capture|void)_charge/, (s) => only('id', s.charge(s.bob, { capture: false }))],
  [/^bnpl_repay/, debtor],
  [/^request_refund/, async ({ completedOrder }) => ({ order_id: await completedOrder() })],
  [/_refund_request$/, refundRequest],
  [/^(get|cancel|approve|reject)\w+withdrawal$/, ({ withdrawal }) => only('id', withdrawal())],
  [/^resume_after_restore/, () => ({ body: { paid: [] } })],
  [/^request_withdrawal/, () => ({ method: 'paypal' })],
];

const SETTINGS = {
  velocity: { caps: [{ window_seconds: 60, max_count: 1_000_000 }] },
  roles: { guest: { can_transfer: true, money_request_ceiling: 1 } },
};

const only = async (name, record) => ({ [name]: (await record)[name] });
const rich = ({ store }) => store.customer({ balance: 100 });

async function applicationPassword({ post, ann }) {
  await succeeded(ann.delete(`${C}/application_passwords`));
  return only('id', post(`${C}/application_passwords`, { name: 'Script' }, ann));
}

async function twoAccounts({ someone }) {
  return { id: (await someone()).id, into_user_id: (await someone()).id };
}

async function pairingToken({ post }) {
  const { code } = await post(`${A}/woocommerce/pairing_codes`);
  return { token: code.split('#')[1], paid_statuses: ['completed'] };
}

async function movingCustomer({ post }) {
  await post(`${A}/woocommerce/move_in`);
  const history = [
    { at: '2020-01-02T03:04:05Z', direction: 'credit', amount: '2', currency: 'USD', note: 'a' },
  ];
  return { customers: [{ shop_user_id: newId(), email: uniqueEmail(), amount: '2', history }] };
}

async function loginLink({ post, someone }) {
  const { url } = await post(`${A}/customers/${(await someone()).id}/login_link`);
  return { token: new URL(url).searchParams.get('token') };
}

async function mailedToken({ post, store }, route, email) {
  await post(`${C}/${route}`, { email, password: PASSWORD }, store.anonymous);
  return { token: await store.nextToken(email), password: PASSWORD };
}

async function contactChange({ store, someone }) {
  const { id, email: present } = await someone({ user_id: newId() });
  const email = uniqueEmail();
  await reportCustomer(store, { id, email });
  return { id, email, token: await store.nextToken(present) };
}

async function reportCustomer(store, customer) {
  const report = JSON.stringify(customer);
  const signature = createHmac('sha256', WEBHOOK_SECRET).update(report).digest('base64');
  const headers = { 'x-wc-webhook-signature': signature };
  await succeeded(store.anonymous.post(`${A}/woocommerce/webhook`, report, { headers }));
}

async function waitingLink({ store, someone }) {
  const [id, { email }] = [newId(), await someone()];
  await reportCustomer(store, { id, email });
  await store.nextMail(email, 'link_shop_account');
  return { shop_user_id: id, email };
}

/** Only a paired store mails a token. It stands in for its own shop, and only for that moment. */
async function mailedShopLink(fixtures) {
  const { store, post } = fixtures;
  const { shop_user_id, email } = await waitingLink(fixtures);
  const shop = { currency: 'USD', shop_url: store.url, key: 'ck_shop', key_secret: 'cs_shop' };
  const { token } = await pairingToken(fixtures);
  const pairing = { ...shop, token, paid_statuses: ['processing', 'completed'] };
  await post(`${A}/woocommerce/pairing`, pairing, store.anonymous);
  await post(`${A}/waiting_links/${shop_user_id}/mail`);
  await succeeded(store.admin.delete(`${A}/woocommerce/pairing`));
  const woocommerce = { webhook_secret: WEBHOOK_SECRET };
  await succeeded(store.admin.patch(`${A}/settings`, { woocommerce }));
  return { shop_user_id, token: await store.nextToken(email) };
}

async function mailedCode(fixtures) {
  const [caller, transfer] = [await rich(fixtures), { recipient_id: fixtures.bob.id, amount: 2 }];
  await fixtures.post(`${C}/send_otp`, transfer, caller);
  return { caller, ...transfer, otp: await fixtures.store.nextCode(caller) };
}

async function scheduledExport({ post, ann }) {
  const plan = { report: 'transactions', frequency: 'daily', recipients: [ann.email] };
  const filters = { user_id: ann.id, type: 'credit' };
  return { ...plan, filters, id: (await post(`${A}/scheduled_exports`, plan)).id };
}

function importedRow() {
  const person = { user_id: newId(), email: uniqueEmail(), username: `u${newId()}`, name: 'Jo Ng' };
  const standing = { phone: '', billing_email: '', roles: 'customer', kyc: 'none', locked: 'no' };
  const money = { amount: '2', currency: 'USD', expires_at: '', note: 'a', reference: 'a' };
  return { kind: 'balances', body: { ...person, ...standing, ...money } };
}

async function webhookDelivery({ webhook, post }) {
  const { id } = await webhook();
  return { id, delivery_id: (await post(`${A}/webhooks/${id}/ping`)).id };
}

function transfer({ post, ann, bob }) {
  return only(
    'transfer_id',
    post(`${P}/transfers`, { recipient_email: bob.email, amount: 2 }, ann),
  );
}

async function giftCode({ heldGift, store }) {
  const { text } = await store.nextMail((await heldGift()).email, 'gift_held');
  return { code: /^\w{5}(-\w{5}){3}$/m.exec(text)[0], caller: await store.customer() };
}

async function mailboxToken({ heldGift, store }) {
  const { email } = await heldGift();
  const owner = await store.customer({ email });
  return {
    token: (await store.nextMail(email, 'gift_needs_proof')).token,
    // The gift is delivered after the answer.
    settle: () => eventually(async () => expect(await owner.balance()).toBeGreaterThan(0)),
  };
}

async function markedProduct({ store }) {
  const product_id = newId();
  await succeeded(store.admin.put(`${A}/products/${product_id}`, { kind: 'gift' }));
  return { product_id };
}

async function debtor({ store, charge, post }) {
  const caller = await store.customer({ bnpl_eligible: true });
  await charge(caller, { bnpl: true });
  await post(`${A}/wallets/${caller.id}/credit`, { amount: 20 });
  return { caller };
}

async function orderRefund({ post, completedOrder }) {
  const { id } = await post(`${A}/orders/${await completedOrder()}/refunds`, { amount: 2 });
  return { id, shop_refund_id: newId() };
}

async function refundRequest({ post, ann, completedOrder }) {
  const request = { order_id: await completedOrder(), amount: 2, reason: 'Broken' };
  return only('id', post(`${C}/refund_requests`, request, ann));
}

/** A request that the route accepts, from a caller who may make it. */
export async function exampleOf({ name, description, parameters, bodies }, fixtures) {
  const { ann, bob, store } = fixtures;
  const given = (await RECIPES.find(([pattern]) => pattern.test(name))?.[1](fixtures)) ?? {};
  const usual = {
    ...{ amount: 2, user_id: bob.id, order_id: newId(), password: PASSWORD },
    ...{ email: uniqueEmail(), recipient_email: bob.email },
  };
  const filled = (fields) =>
    Object.fromEntries(
      fields
        .filter(({ name, required }) => required || name in given)
        .map(({ name, schema }) => [
          name,
          given[name] ?? usual[name] ?? schema.enum?.[0] ?? 'Text',
        ]),
    );
  const { properties, required = [] } = Object.values(bodies)[0]?.schema ?? {};
  const fields = Object.entries(properties ?? {}).map(([name, schema]) => ({
    name,
    schema,
    required: required.includes(name),
  }));
  const callers = { 'Open to anyone.': store.anonymous, 'For any signed-in user.': ann };
  return {
    caller: given.caller ?? callers[/^[^.]*\./.exec(description)[0]] ?? store.admin,
    isSigned: given.isSigned,
    settle: given.settle,
    url: filled(parameters),
    body: given.body ?? (properties && filled(fields)),
  };
}
