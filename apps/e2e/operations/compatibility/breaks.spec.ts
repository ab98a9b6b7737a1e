import {
  apiBreaks,
  errorCodeBreaks,
  formatBreaks,
  webhookBreaks,
  webhookShapesOf,
} from './breaks.js';
import { jsonOf } from './releases';

const SEND = 'POST /wp-json/walletpro/v1/transfers';
const CUSTOMER = 'GET /wp-json/wkwp-wallet/v1/customers/{id}';
const LIST = 'GET /wp-json/wkwp-wallet/v1/transactions';

const whole = jsonOf('0.1.0', 'contracts.json');
const isUsed = ([name]) => name.startsWith('#') || [SEND, LIST, CUSTOMER].includes(name);
const RELEASED = { ...whole, api: Object.fromEntries(Object.entries(whole.api).filter(isUsed)) };

const variant = ({ anyOf }, field, value) =>
  anyOf.find(({ properties }) => properties[field].enum.includes(value));

/** Makes one change to a copy of a real release, and gives what the checks say to it. */
function breaksAfter(change) {
  const { api, formats, errorCodes } = JSON.parse(JSON.stringify(RELEASED));
  change({
    api,
    formats,
    errorCodes,
    send: api[SEND],
    input: api[SEND].requestBody.content['application/json'].schema,
    page: api[LIST].parameters.find(({ name }) => name === 'per_page'),
    account: api['#/components/schemas/Account'],
    posted: variant(formats.LedgerEvent, 'type', 'Posted'),
    transfer: variant(formats.LedgerCommand.properties.instruction, 'do', 'transfer'),
  });
  return [
    ...apiBreaks(RELEASED.api, api),
    ...formatBreaks(RELEASED.formats, formats),
    ...errorCodeBreaks(RELEASED.errorCodes, errorCodes),
  ];
}

test.each([
  [`${SEND}: is gone`, ({ api }) => delete api[SEND]],
  [`${SEND} 402: is gone`, ({ send }) => delete send.responses[402]],
  ['header Idempotency-Key: is gone', ({ send }) => send.parameters.pop()],
  ['can no longer be called with apiKey', ({ send }) => send.security.pop()],
  ['its operationId is now pay', ({ send }) => (send.operationId = 'pay')],
  ['200 text/csv: is gone', ({ api }) => delete api[LIST].responses[200].content['text/csv']],
  ['header Link: is gone', ({ api }) => delete api[LIST].responses[200].headers.Link],
  ['query per_page: is now required', ({ page }) => (page.required = true)],
  ['the default is now 3', ({ page }) => (page.schema.default = 3)],
  ['.note: is gone', ({ input }) => delete input.properties.note],
  ['.note: is now required', ({ input }) => input.required.push('note')],
  ['maxLength fell from 200 to 100', ({ input }) => (input.properties.note.maxLength = 100)],
  ['minimum rose from 1 to 2', ({ input }) => (input.properties.sender_id.minimum = 2)],
  ['.note: pattern is now', ({ input }) => (input.properties.note.pattern = '^a')],
  ['.note: only ["a"] is allowed', ({ input }) => (input.properties.note.enum = ['a'])],
  ['.amount: is no longer string', ({ input }) => (input.properties.amount.type = 'number')],
  ['unknown fields are now refused', ({ input }) => (input.additionalProperties = false)],
  ['unknown parameters are now refused', ({ send }) => (send['x-unknown-parameters'] = 'refused')],
  ['allOf changed', ({ input }) => (input.allOf = [{ required: ['note'] }])],
  ['.email: is gone', ({ account }) => delete account.properties.email],
  ['.user_id: may now be missing', ({ account }) => account.required.shift()],
  ['.user_id: may now be number', ({ account }) => (account.properties.user_id.type = 'number')],
  [
    '.email: may now be null',
    ({ account }) => (account.properties.email.type = ['string', 'null']),
  ],
  [
    '.roles[]: is no longer string',
    ({ account }) => (account.properties.roles.items.type = 'object'),
  ],
  ['the value "suspended" is gone', ({ account }) => account.properties.status.enum.pop()],
  ['error code invalid_otp: is gone', ({ errorCodes }) => delete errorCodes.invalid_otp],
  ['its status is now 400', ({ errorCodes }) => (errorCodes.invalid_otp = 400)],
  ['LedgerEvent(Posted): is gone', ({ posted }) => (posted.properties.type.enum = ['Booked'])],
  ['LedgerEvent(Posted).note: is now required', ({ posted }) => posted.required.push('note')],
  [
    '(transfer).fee: is no longer string',
    ({ transfer }) => (transfer.properties.fee.type = 'number'),
  ],
  ['outbox gift.fulfilled: is gone', ({ formats }) => delete formats['outbox gift.fulfilled']],
  ['claim gifts: move gift: is gone', ({ formats }) => delete formats['claim gifts: move gift']],
])('finds the break "%s"', (expected, change) => {
  expect(breaksAfter(change)).toContainEqual(expect.stringContaining(expected));
});

test.each([
  ['a new route', ({ api }) => (api['GET /new'] = api[LIST])],
  ['a new status', ({ send }) => (send.responses[418] = send.responses[422])],
  ['an optional parameter', ({ send }) => send.parameters.push({ in: 'query', name: 'new' })],
  ['an optional input', ({ input }) => (input.properties.new = { type: 'string' })],
  ['an input that is required no more', ({ input }) => input.required.pop()],
  ['a wider input', ({ input }) => (input.properties.sender_id = { type: ['number', 'null'] })],
  ['a new field in an answer', ({ account }) => account.required.push('new')],
  ['a new value in an answer', ({ account }) => account.properties.status.enum.push('new')],
  ['an answer that is never null', ({ account }) => account.properties.phone.anyOf.pop()],
  ['a new error code', ({ errorCodes }) => (errorCodes.new = 422)],
  ['an optional field in an event', ({ posted }) => (posted.properties.new = { type: 'string' })],
  ['a second version of an event', ({ posted }) => posted.properties.version.enum.push(2)],
  ['events in another order', ({ formats }) => formats.LedgerEvent.anyOf.reverse()],
])('allows %s', (_, change) => {
  expect(breaksAfter(change)).toEqual([]);
});

test("holds a webhook's body to its fields, and its amounts to their spelling", () => {
  const body = { event: 'paid', id: 1, amount: '1.50' };
  const breaksWith = (...bodies) => webhookBreaks(webhookShapesOf([body]), webhookShapesOf(bodies));

  expect(breaksWith({ ...body, id: 2, new: true })).toEqual([]);
  expect(breaksWith()).toEqual(['webhook paid: is gone']);
  expect(breaksWith(body, { event: 'paid', id: 2 })).toEqual([
    'webhook paid.amount: may now be missing',
  ]);
  expect(breaksWith({ ...body, amount: '1.5' })).toContain(
    'webhook paid.amount: is no longer amount',
  );
});
