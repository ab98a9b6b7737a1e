import { A, admin, anonymous, basic, customer, succeeded } from '../../harness';
import { accounts } from './accounts';
import { checkout } from './checkout';
import { imports } from './imports';
import { kyc } from './kyc';
import { moneyRequests } from './money-requests';
import { notifications } from './notifications';
import { reports } from './reports';
import { server } from './server';
import { shop } from './shop';
import { CALLERS, parseRows } from './table';
import { transfers } from './transfers';
import { wallets } from './wallets';
import { withdrawals } from './withdrawals';

const TABLE = {
  checkout,
  accounts,
  imports,
  kyc,
  moneyRequests,
  notifications,
  reports,
  server,
  shop,
  transfers,
  wallets,
  withdrawals,
};

/** So that a feature that is switched off, or a mistyped path, cannot pass for a guard. */
const GUARD_CODES = {
  401: ['rest_forbidden', 'invalid_credentials'],
  403: ['rest_forbidden'],
  404: ['not_found'],
};

const outcomeOf = ({ status, body: { code } }) =>
  code === undefined || (GUARD_CODES[status]?.includes(code) ?? true)
    ? status
    : `${status} ${code}`;

let keys;

beforeAll(async () => {
  keys = [];
  for (const scope of ['read', 'write', 'read_write']) {
    const key = await succeeded(admin.post(`${A}/api_keys`, { description: 'Table', scope }));
    keys.push(basic(key.consumer_key, key.consumer_secret));
  }
});

it('has one whole row for each route in the OpenAPI document', async () => {
  const { paths } = await succeeded(anonymous.get('/openapi.json'));
  const routes = Object.entries(paths).flatMap(([path, operations]) =>
    Object.keys(operations).map((method) => `${method.toUpperCase()} ${path}`),
  );
  const rows = Object.values(TABLE)
    .flat()
    .flatMap(parseRows)
    .filter(({ statuses }) => statuses.length === CALLERS.length)
    // An endless stream is tried with HEAD.
    .map(({ method, path }) => `${method.replace('HEAD', 'GET')} ${path}`);
  expect({ withoutRow: routes.filter((route) => !rows.includes(route)) }).toEqual({
    withoutRow: [],
  });
  expect(rows.sort()).toEqual(routes.sort());
});

it.each(Object.entries(TABLE))('lets in whom the table of %s says', async (_, groups) => {
  const [owner, stranger, manager] = await Promise.all([
    customer({ balance: 100 }),
    customer(),
    customer({ roles: ['shop_manager'] }),
  ]);
  const callers = [anonymous, stranger, manager, ...keys];
  const surprises = [];
  for (const group of groups) {
    const records = await group.records?.(owner);
    for (const { method, path, statuses } of parseRows(group)) {
      const url = path.replace(/\{(\w+)\}/g, (_, name) => records[name]);
      const body = method === 'GET' || method === 'HEAD' ? undefined : group.body?.(owner, records);
      const answers = [];
      for (const caller of callers) answers.push(await caller.request(method, url, body));

      const [got, wanted] = [answers.map(outcomeOf).join(' '), statuses.join(' ')];
      if (got !== wanted) surprises.push(`${method} ${path} gave ${got}, not ${wanted}`);
      if (JSON.stringify([answers[0].body, answers[1].body]).includes(owner.email))
        surprises.push(`${method} ${path} showed the owner's address to an outsider`);
    }
  }
  expect(surprises).toEqual([]);
});
