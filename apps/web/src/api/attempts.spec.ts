import { ApiError } from './api-error';
import { Attempts } from './attempts';

const PAYMENT = { to: 'bob@example.com', amount: '5' };
const NO_RESPONSE = ApiError.noResponse();

const refusal = (status, code) => ApiError.of(status, { code, message: '', data: { status } });

let stored;

beforeEach(() => {
  stored = new Map();
  globalThis.sessionStorage = {
    getItem: (name) => stored.get(name) ?? null,
    setItem: (name, text) => stored.set(name, text),
  };
});

/** Sends the input, lets it fail with the error if there is one, and gives the key that it had. */
async function send(attempts, input, error = undefined) {
  let used;
  const outcome = attempts.send(input, (key) => {
    used = key;
    return error ? Promise.reject(error) : Promise.resolve('receipt');
  });
  if (error) await expect(outcome).rejects.toBe(error);
  else expect(await outcome).toBe('receipt');
  return used;
}

/** Sends the input, and holds the response back until `respond` is called. */
function begin(attempts, input) {
  const call = {};
  const outcome = attempts.send(input, (key) => {
    call.key = key;
    return new Promise((resolve) => (call.respond = () => (resolve(), outcome)));
  });
  return call;
}

// The columns say whether the key is kept, whether the outcome is in doubt after this error alone,
// and whether it is in doubt when an earlier call under the same key got no response.
const FAILURES = [
  ['no response', NO_RESPONSE, true, true, true],
  ['a fault', refusal(500, 'internal_error'), true, true, true],
  ['an outage', refusal(503, 'service_unavailable'), true, true, true],
  ['a 5xx with an unknown code', refusal(502, 'upstream_failed'), true, true, true],
  ["a proxy's 502 page", ApiError.of(502, '<h1>Bad Gateway</h1>'), true, true, true],
  ["a proxy's 403 page", ApiError.of(403, 'Forbidden'), true, false, true],
  ["a proxy's 404 page", ApiError.of(404, 'No backend'), true, false, true],
  ['an ended session', refusal(401, 'rest_forbidden'), true, false, true],
  ['a wrong password', refusal(401, 'invalid_credentials'), true, false, true],
  ['a replaced session', refusal(403, 'rest_cookie_invalid_nonce'), true, false, true],
  ['a forbidden address', refusal(403, 'forbidden_caller_ip'), true, false, true],
  ['a missing route', refusal(404, 'rest_no_route'), true, false, true],
  ['a rate limit', refusal(429, 'too_many_requests'), true, false, true],
  ['invalid input', refusal(400, 'rest_invalid_param'), true, false, false],
  ['a demand for a code', refusal(402, 'otp_required'), true, false, false],
  ['a wrong code', refusal(422, 'invalid_otp'), true, false, false],
  ['an expired code', refusal(422, 'expired_otp'), true, false, false],
  ['too little money', refusal(422, 'insufficient_balance'), false, false, false],
  ['a lock', refusal(403, 'transfers_locked'), false, false, false],
  ["a plugin's refusal", refusal(403, 'too_young'), false, false, false],
  ['a missing record', refusal(404, 'not_found'), false, false, false],
  ['a conflict', refusal(409, 'invalid_state'), false, false, false],
];

describe.each([undefined, 'send:7'])('under the name %s', (name) => {
  it.each(FAILURES)('handles %s', async (_, error, keepsKey, isInDoubt) => {
    const attempts = new Attempts(name);
    const key = await send(attempts, PAYMENT, error);
    expect(attempts.inDoubt).toEqual(isInDoubt ? PAYMENT : undefined);
    expect((await send(attempts, { ...PAYMENT })) === key).toBe(keepsKey);
  });

  it.each(FAILURES)('handles %s after a lost response', async (_, error, keepsKey, __, stays) => {
    const attempts = new Attempts(name);
    const key = await send(attempts, PAYMENT, NO_RESPONSE);
    expect(await send(attempts, PAYMENT, error)).toBe(key);
    expect(attempts.inDoubt).toEqual(stays ? PAYMENT : undefined);
    expect((await send(attempts, PAYMENT)) === key).toBe(keepsKey);
  });

  it('takes the same input after a success as a new payment', async () => {
    const attempts = new Attempts(name);
    const key = await send(attempts, PAYMENT);
    expect(attempts.inDoubt).toBeUndefined();
    expect(await send(attempts, PAYMENT)).not.toBe(key);
  });

  it('keeps the key of one payment in doubt while others are made', async () => {
    const attempts = new Attempts(name);
    const key = await send(attempts, PAYMENT, NO_RESPONSE);
    const other = { ...PAYMENT, amount: '6' };
    expect(await send(attempts, other, NO_RESPONSE)).not.toBe(key);
    expect(attempts.inDoubt).toEqual(other);
    await send(attempts, other);
    expect(attempts.inDoubt).toEqual(PAYMENT);
    expect(await send(attempts, PAYMENT)).toBe(key);
  });

  it('keeps the key when only the credentials differ', async () => {
    const attempts = new Attempts(name);
    const key = await send(attempts, PAYMENT, refusal(402, 'otp_required'));
    expect(await send(attempts, { ...PAYMENT, otp: '123456', password: 'secret' })).toBe(key);
  });

  it('tells files apart by name and size', async () => {
    const attempts = new Attempts(name);
    const upload = (...file) => send(attempts, { files: [new File(...file)] }, NO_RESPONSE);
    const key = await upload(['front'], 'id.png');
    expect(await upload(['front'], 'id.png')).toBe(key);
    expect(await upload(['back'], 'id.png')).not.toBe(key);
  });

  it('keeps the key of a form that has no input', async () => {
    const attempts = new Attempts(name);
    const key = await send(attempts, undefined, NO_RESPONSE);
    expect(await send(attempts, undefined)).toBe(key);
  });
});

describe('after a reload', () => {
  it('offers a payment that was in flight, under its key', async () => {
    const { key } = begin(new Attempts('send:7'), PAYMENT);
    const reloaded = new Attempts('send:7');
    expect(reloaded.inDoubt).toEqual(PAYMENT);
    expect(await send(reloaded, reloaded.inDoubt)).toBe(key);
    expect(stored.get('attempts:send:7')).toBe('[]');
  });

  it('reads what an earlier version has stored', async () => {
    const attempt = { key: '1-2-3-4', input: PAYMENT, isInDoubt: true };
    stored.set('attempts:send:7', JSON.stringify([attempt]));
    expect(await send(new Attempts('send:7'), PAYMENT)).toBe('1-2-3-4');
  });

  it("does not offer another form's payment", async () => {
    await send(new Attempts('send:7'), PAYMENT, NO_RESPONSE);
    expect(new Attempts('send:8').inDoubt).toBeUndefined();
  });
});

it('keeps the key of an offered payment whose response comes late', async () => {
  const first = begin(new Attempts('send:7'), PAYMENT);
  const reopened = new Attempts('send:7');
  const offered = reopened.inDoubt;
  await first.respond();
  expect(await send(reopened, offered)).toBe(first.key);
});

it('stores no code or password, however deep it lies', () => {
  const secrets = { otp: '123456', password: 'hunter2', body: { current_password: 'hunter2' } };
  begin(new Attempts('send:7'), { ...PAYMENT, ...secrets });
  expect(JSON.parse(stored.get('attempts:send:7'))[0].input).toEqual({ ...PAYMENT, body: {} });
});

it('stores nothing for a form without a name', () => {
  begin(new Attempts(), PAYMENT);
  expect(stored.size).toBe(0);
});
