// Rules that hold for every route. The routes come from /openapi.json, so a new one is tried too.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { A, MINUTE, P, privateStore, succeeded } from '../../src/harness';
import { exampleOf } from './examples';
import { operationsOf, send } from './requests';
import { createFixtures } from './fixtures';

const receiver = createServer((_, response) => response.end('{}'));
let store, fixtures, operations;

beforeAll(async () => {
  await once(receiver.listen(0, '127.0.0.1'), 'listening');
  store = await privateStore();
  fixtures = await createFixtures(store, `http://127.0.0.1:${receiver.address().port}`);
  operations = operationsOf(await succeeded(store.anonymous.get('/openapi.json')));
}, 3 * MINUTE);

afterAll(async () => {
  await store?.kill();
  receiver.close().closeAllConnections();
});

const ruleOf = (operation) => operation['x-unknown-parameters'];
const isWrite = ({ method }) => method !== 'GET';
const isStrict = (operation) => ruleOf(operation) === 'refused';
const schemaOf = ({ bodies }) => bodies['application/json']?.schema;
const refusalIn = ({ status, body }) =>
  [status, body.code, ...Object.keys(body.data?.params ?? {})].join(' ');

/** The example, sent with other headers or another body. */
const altered = (example, { caller = example.caller, headers = {}, body = undefined }) => ({
  ...example,
  caller: {
    request: (method, path, usual, options) =>
      caller.request(method, path, body ?? usual, { headers: { ...options.headers, ...headers } }),
  },
});

/** Gives each operation an example to try things on, and fails with every answer that is wrong. */
async function tryEach(belongs, tryOut) {
  const chosen = operations.filter(belongs);
  const wrong = [];
  for (const operation of chosen) {
    const check = (what, got, wanted) =>
      got === wanted || wrong.push(`${operation.name}, ${what}: ${got}, not ${wanted}`);
    await tryOut(operation, await exampleOf(operation, fixtures), check);
  }
  expect(wrong).toEqual([]);
  return chosen.map(({ name }) => name);
}

const eventsInLedger = async () => (await succeeded(store.admin.get(`${A}/ledger/verify`))).events;

it(
  'takes only an absent amount for "all"',
  async () => {
    const mayOmitAmount = (operation) =>
      schemaOf(operation)?.properties?.amount && !schemaOf(operation).required.includes('amount');
    const tried = await tryEach(mayOmitAmount, async (operation, example, check) => {
      const { amount, ...rest } = example.body;
      for (const [name, value] of [
        ['amount', null],
        ['amount', ''],
        ['amount', ' '],
        ['amout', 1],
      ]) {
        const answer = await send(operation, { ...example, body: { ...rest, [name]: value } });
        check(`${name}=${value}`, refusalIn(answer), `400 rest_invalid_param ${name}`);
      }
      const blank = { ...example, body: rest, url: { ...example.url, amount: '' } };
      check('?amount=', refusalIn(await send(operation, blank)), '400 rest_invalid_param amount');
      // It is still there to be had, so none of the above took it.
      check('with no mistake', (await send(operation, example)).status < 300, true);
    });
    expect(tried).toEqual(
      expect.arrayContaining([
        'refund_charge',
        'capture_charge',
        'bnpl_repay',
        'approve_refund_request',
        'fund_order_line',
      ]),
    );
  },
  5 * MINUTE,
);

it(
  'refuses an unknown parameter, and a body that it does not read',
  async () => {
    await tryEach(isStrict, async (operation, example, check) => {
      const inQuery = { ...example, url: { ...example.url, colour: 'red' } };
      check('query', refusalIn(await send(operation, inQuery)), '400 rest_invalid_param colour');
      if (operation.bodies['text/csv']) return;

      const body = JSON.stringify({ ...example.body, colour: 'red' });
      for (const type of [
        'application/json',
        'application/x-www-form-urlencoded',
        'multipart/form-data; boundary=a',
        'text/plain',
        undefined,
      ]) {
        const answer = await send(
          operation,
          altered(example, { body, headers: { 'content-type': type } }),
        );
        const isRead = type === 'application/json' && isWrite(operation);
        check(type, refusalIn(answer), `400 rest_invalid_param ${isRead ? 'colour' : 'body'}`);
      }
    });
  },
  5 * MINUTE,
);

it('is strict in every list', () => {
  const isList = ({ name, parameters }) =>
    name.startsWith('list_') || parameters.some(({ name }) => name === 'format');
  const lenient = operations.filter((operation) => isList(operation) && !isStrict(operation));
  expect(lenient.map(({ name }) => name)).toEqual([]);
});

it(
  "accepts WordPress's parameters everywhere, and others only where no money moves",
  async () => {
    // A store that has an administrator refuses the first, and the others change the fixtures.
    const belongs = (operation) =>
      !['set_up', 'change_settings', 'pair_shop'].includes(operation.name) &&
      ruleOf(operation) !== 'unchecked';
    await tryEach(belongs, async (operation, example, check) => {
      const isTolerant = ruleOf(operation) === 'tolerated';
      const added = { context: 'edit', _locale: 'user', ...(isTolerant && { colour: 'red' }) };
      const isWatched = isTolerant && isWrite(operation);
      const before = isWatched && (await eventsInLedger());
      const answer = await send(operation, { ...example, url: { ...example.url, ...added } });
      check(JSON.stringify(answer.body), answer.status < 400, true);
      if (isWatched) check('events', await eventsInLedger(), before);
      // A late event of this call must not be counted against the next one.
      await example.settle?.();
    });
  },
  5 * MINUTE,
);

/** They never replay an answer: each call is carried out, and a repeat does no harm. */
const KEEP_NO_ANSWER = `revoke_api_key retry_set_aside_events rebuild_read_model clear_code_block
  send_test_notification expire_money_requests receive_order receive_woocommerce_webhook
  erase_customer dismiss_contact_change pair_shop move_customers_in confirm_clock
  resume_after_restore`.split(/\s+/);

it(
  'tells a second API key that the first has used its Idempotency-Key, and does nothing',
  async () => {
    const newKey = async () => {
      const key = await fixtures.post(`${A}/api_keys`, {
        description: 'Till',
        scope: 'read_write',
      });
      return { ...key, caller: store.basic(key.consumer_key, key.consumer_secret) };
    };
    const [first, second] = [await newKey(), await newKey()];
    await fixtures.post(`${A}/wallets/${first.owner_user_id}/credit`, { amount: 100 });

    const takesKeys = (operation) =>
      isWrite(operation) &&
      [A, P].some((base) => operation.path.startsWith(base)) &&
      !KEEP_NO_ANSWER.includes(operation.name);
    await tryEach(takesKeys, async (operation, example, check) => {
      const headers = { 'idempotency-key': `1001 ${operation.name}` };
      const sendAs = ({ caller }) => send(operation, altered(example, { caller, headers }));
      const answer = await sendAs(first);
      const events = await eventsInLedger();

      const { status, body } = await sendAs(second);
      const got = [status, body.code, body.data?.api_key_id].join(' ');
      check('the second', got, `422 idempotency_key_reused ${first.id}`);
      check('the first again', (await sendAs(first)).status, answer.status);
      check('events', await eventsInLedger(), events);
    });
  },
  5 * MINUTE,
);

/** Values for a filter, no two of which can match one row. A single value matches none. */
function probesOf({ name, schema }) {
  const choices = schema.enum ?? schema.items?.enum;
  if (choices) return choices;
  if (schema.type === 'boolean') return [true, false];
  if (schema.type === 'integer') return [2_000_000_000];
  if (schema.format === 'email') return ['nobody@example.com'];
  return [{ from: '9999-01-01', to: '1971-01-01', min_balance: '999999999' }[name] ?? 'nothing_so'];
}

// The tests above have left rows in the lists.
it(
  'applies or refuses each filter that a list declares',
  async () => {
    // No bound matches nothing, as a wallet may be empty. The wallets' own specs try it.
    const NOT_PROBED = ['page', 'per_page', 'format', 'sort', 'max_balance'];
    const filtersOf = ({ parameters }) =>
      parameters.filter(({ name, in: place }) => place === 'query' && !NOT_PROBED.includes(name));
    const isPaged = ({ parameters }) => parameters.some(({ name }) => name === 'per_page');
    await tryEach(isPaged, async (operation, example, check) => {
      const rowsWith = async (filter) => {
        const answer = await send(operation, { ...example, url: { ...example.url, ...filter } });
        return answer.status === 400 ? 0 : answer.body.total;
      };
      for (const filter of filtersOf(operation)) {
        const probes = probesOf(filter);
        const counts = [];
        for (const value of probes) counts.push(await rowsWith({ [filter.name]: value }));
        const all = await rowsWith({});
        const isApplied = probes.length > 1 ? counts.some((count) => count < all) : counts[0] === 0;
        check(`${filter.name} gave ${counts} of ${all}`, isApplied || all === 0, true);
      }
    });
  },
  5 * MINUTE,
);

// Last, because orders are settled in the background and would upset the counts of events.
it("leaves the shop's payloads, and nothing else, unchecked", async () => {
  const isUnchecked = (operation) => ruleOf(operation) === 'unchecked';
  const tried = await tryEach(isUnchecked, async (operation, example, check) => {
    const body = { ...example.body, colour: 'red' };
    check('status', (await send(operation, { ...example, body })).status, 200);
  });
  expect(tried).toEqual(['receive_order', 'receive_woocommerce_webhook']);
});
