import { once } from 'node:events';
import { createServer } from 'node:http';
import { crc32 } from 'node:zlib';
import fc from 'fast-check';
import { startPostgres } from '../../../../tools/postgres.js';
import { seeded } from '../../../../tools/seeded.js';
import { A, HOUR, MINUTE, privateStore, succeeded } from '../../src/harness';
import { exampleOf } from './examples';
import { operationsOf, send, slotsOf } from './requests';
import { createFixtures } from './fixtures';
import { NEVER_STORABLE, valuesFor } from './values';

const { seed, numRuns } = seeded(1);
/**
 * A store that has an administrator refuses a set-up, whatever it is sent. Pairing has a wrong
 * currency and address, so that the store never fetches orders from an address that was drawn here.
 */
const CANNOT_SUCCEED = ['set_up', 'pair_shop'];

const receiver = createServer((_, response) => response.end('{}'));
let postgres, store, fixtures, operations;

beforeAll(async () => {
  await once(receiver.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${receiver.address().port}`;
  // Thousands of calls, one after another, take half as long on a server.
  postgres = await startPostgres();
  // Any text is a provider's credential, so the providers must be here too.
  const providers = { SENDGRID_BASE_URL: url, TWILIO_BASE_URL: url };
  store = await privateStore({ DATABASE_URL: postgres.url, ...providers });
  fixtures = await createFixtures(store, url);
  operations = operationsOf(await succeeded(store.anonymous.get('/openapi.json')));
}, 3 * MINUTE);

afterAll(async () => {
  await store?.kill();
  await postgres?.stop();
  receiver.close().closeAllConnections();
});

/** They depend only on the seed and the field, so a new route changes no other route's values. */
function valuesOf(operation, { place, path, mediaType, schema }) {
  const own = seed + crc32(`${operation.name} ${mediaType} ${path}`);
  const drawn = fc.sample(valuesFor(path.join('.'), schema), { seed: own, numRuns }).flat();
  // The key that makes these calls has the id 1.
  const endsTheRun = (value) => value === '1' && place === 'url' && operation.method !== 'GET';
  return [...new Set([NEVER_STORABLE, ...drawn])].filter((value) => !endsTheRun(value));
}

async function faultsOf(operation) {
  let example = await exampleOf(operation, fixtures);
  const slots = slotsOf(operation, example);
  const faults = [];
  const valid = await send(operation, example);
  if (valid.status >= 400 && !CANNOT_SUCCEED.includes(operation.name))
    faults.push(`${operation.name} needs a recipe in examples.ts: ${JSON.stringify(valid.body)}`);

  let last = valid;
  for (const slot of slots) {
    for (const value of valuesOf(operation, slot)) {
      // A write that got through may have used up its record.
      if (operation.method !== 'GET' && ![400, 404].includes(last.status))
        example = await exampleOf(operation, fixtures);
      last = await send(operation, example, slot, value);
      if (last.status < 500) continue;
      const where = `${slot.mediaType ?? slot.place} ${slot.path.join('.')}`;
      faults.push(`${operation.name} gave ${last.status} to ${where} = ${value.slice(0, 60)}`);
    }
  }
  return faults;
}

const isSettings = ({ name }) => ['change_settings', 'report_paid_statuses'].includes(name);

// Reads follow writes, to show what those stored. Settings can switch features off, so they are last.
it.each([
  ['write', (operation) => operation.method !== 'GET' && !isSettings(operation)],
  ['read', ({ method }) => method === 'GET'],
  ['change of settings', isSettings],
])(
  `answers every %s without a fault, whatever a field holds (SEED=${seed})`,
  async (_, belongs) => {
    const faults = [];
    for (const operation of operations.filter(belongs)) {
      faults.push(...(await faultsOf(operation).catch((error) => [`${operation.name}: ${error}`])));
    }
    expect(faults).toEqual([]);
  },
  HOUR,
);

it(`ends with books that verify, and no error in its log (SEED=${seed})`, async () => {
  expect(await succeeded(store.admin.get(`${A}/ledger/verify`))).toMatchObject({ ok: true });
  const lines = store.serverLog().split('\n');
  expect(lines.filter((line) => line.startsWith('{"level":"error"')).slice(0, 20)).toEqual([]);
});
