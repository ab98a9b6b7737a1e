import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SERVICE_NAMES } from '@wallet/contracts';
import { MINUTE, privateStore, succeeded } from '../src/harness';

const ROOT = join(import.meta.dirname, '../../..');
const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const captures = (text, pattern) => [...text.matchAll(pattern)].map(([, first]) => first);

const sources = ['apps', 'libs']
  .flatMap((top) => readdirSync(join(ROOT, top)).map((project) => join(top, project)))
  .filter((project) => !/e2e|woocommerce/.test(project))
  .flatMap((project) =>
    readdirSync(join(ROOT, project), { recursive: true }).map((file) => join(project, file)),
  )
  .filter((file) => /(?<!\.spec)\.ts$/.test(file));

const code = sources.map(read).join('\n');
const DECLARATION = /\.(?:counter|gauge|histogram)(?:<.*>)?\(\s*([^,]+),/g;
const declared = [...new Set(captures(code, DECLARATION))].map((name) => name.replaceAll("'", ''));

/** One process has no Kafka. The cluster's suite looks at these. */
const isOfCluster = (name) => /^wallet_(kafka|outbox)_/.test(name);

let scraped;
const seriesOf = (name) => scraped.match(new RegExp(`^${name}[{ ].*`, 'gm')) ?? [];

beforeAll(async () => {
  const store = await privateStore();
  scraped = await succeeded(store.admin.get('/metrics'));
}, 3 * MINUTE);

test('only the class Metrics makes metrics, so none escapes these tests', () => {
  const makers = sources.filter((file) => read(file).includes("from 'prom-client'"));
  expect(makers).toEqual(['libs/platform/src/metrics.ts']);
  expect(declared.filter((name) => !/^wallet_\w+$/.test(name))).toEqual([]);
});

test('a store in which nothing has happened shows every metric', () => {
  const shown = captures(scraped, /^# TYPE (wallet_\w+)/gm);
  const outsideCluster = (names) => names.filter((name) => !isOfCluster(name)).sort();
  expect(outsideCluster(shown)).toEqual(outsideCluster(declared));
  const countersAndGauges = captures(scraped, /^# TYPE (wallet_\w+) (?:counter|gauge)/gm);
  expect(countersAndGauges.filter((name) => seriesOf(name).length === 0)).toEqual([]);
});

test('every queue and consumer shows its depth, its age and its dead letters', () => {
  const namesIn = (...metrics) => captures(metrics.flatMap(seriesOf).join(), /"(.+?)"/g).sort();
  const all = namesIn('wallet_queue_depth', 'wallet_consumer_lag_events');
  expect(all).toEqual(
    expect.arrayContaining([
      ...['notifications.mail', 'notifications.webhooks', 'payments.sagas'],
      ...SERVICE_NAMES.map((source) => `accounts.audit.${source}`),
    ]),
  );
  expect(namesIn('wallet_queue_age_seconds', 'wallet_consumer_lag_seconds')).toEqual(all);
  expect(namesIn('wallet_dead_letters')).toEqual(all);
  expect(namesIn('wallet_events_set_aside_total')).toEqual(all);
});

test('the manual lists every metric', () => {
  const [, table] = read('docs/operations.md').split('\n## Metrics\n');
  expect(captures(table, /^\| `(wallet_\w+)`/gm).sort()).toEqual(declared.toSorted());
});

describe.each([
  ['alert rules', () => read('deploy/monitoring/alerts.yml')],
  [
    'dashboard',
    () =>
      JSON.parse(read('deploy/monitoring/dashboard.json'))
        .panels.flatMap(({ targets }) => targets.map(({ expr }) => expr))
        .join('\n'),
  ],
])('the %s', (_, queries) => {
  const selectors = () => [...queries().matchAll(/\b((?:wallet|process|nodejs)_\w+)(\{.*?\})?/g)];

  test('names only metrics that exist', () => {
    const exists = (name) =>
      seriesOf(name).length > 0 || (isOfCluster(name) && declared.includes(name));
    const names = selectors().map(([, name]) => name);
    expect(names.length).toBeGreaterThan(10);
    expect(names.filter((name) => !exists(name))).toEqual([]);
  });

  test('selects only labels and values that exist', () => {
    const unmatched = selectors().flatMap(([selector, name, labels = '']) =>
      [...labels.matchAll(/(\w+)(?:=~?|!~|!=)"(.*?)"/g)]
        .filter(([, label]) => label !== 'job')
        .filter(([, label, value]) => !new RegExp(`${label}="(${value})"`).test(seriesOf(name)))
        .map(() => selector),
    );
    expect(unmatched).toEqual([]);
  });
});
