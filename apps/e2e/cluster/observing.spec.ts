import { SERVICE_NAMES } from '@wallet/contracts';
import kafkajs from 'kafkajs';
import {
  C,
  customer,
  customers,
  eventually,
  nextCode,
  PASSWORD,
  privateStore,
  settings,
  succeeded,
} from '../src/harness';
import { sendFor } from '../src/transfers/steps';
import { cluster, kafka, processesOf, scrape } from './cluster';

/** Every key, value and header that the broker holds for the shared store. */
async function dumpTopics() {
  const client = new kafkajs.Kafka({
    brokers: [kafka.brokers],
    logLevel: kafkajs.logLevel.NOTHING,
  });
  const [manager, reader] = [
    client.admin(),
    client.consumer({ groupId: crypto.randomUUID(), maxWaitTimeInMs: 100 }),
  ];
  try {
    const prefix = cluster.variables.KAFKA_TOPIC_PREFIX;
    const topics = (await manager.listTopics()).filter((topic) => topic.startsWith(prefix));
    const ends = await Promise.all(topics.map((topic) => manager.fetchTopicOffsets(topic)));
    const count = ends.flat().reduce((sum, { high, low }) => sum + (high - low), 0);
    const messages = [];
    await reader.subscribe({ topics, fromBeginning: true });
    await reader.run({ eachBatch: async ({ batch }) => void messages.push(...batch.messages) });
    await eventually(() => expect(messages.length).toBeGreaterThanOrEqual(count), 60_000);
    return messages.flatMap(({ key, value, headers }) =>
      [key, value, ...Object.values(headers ?? {})].map(String),
    );
  } finally {
    await Promise.all([manager.disconnect(), reader.disconnect()]);
  }
}

test('no topic holds a password, code or token in the clear', async () => {
  await settings({ transfers: { enabled: true } });
  const [ann, bob] = [await customer({ balance: 100 }), await customer()];
  const { cookie, nonce } = await ann.signIn();
  const transfer = { recipient_id: bob.id, amount: 25 };
  await succeeded(ann.post(`${C}/send_otp`, transfer));
  const code = await nextCode(ann);
  await succeeded(ann.post(`${C}/verify_otp/${code}`, transfer));

  const dump = await dumpTopics();

  expect(dump.length).toBeGreaterThan(20);
  const { WALLET_ADMIN_PASSWORD, WALLET_SECRET } = cluster.variables;
  const tokens = [cookie.split(/[=;]/)[1], nonce, cluster.memory.key[1]];
  for (const secret of [PASSWORD, WALLET_ADMIN_PASSWORD, WALLET_SECRET, ...tokens]) {
    expect(dump.filter((text) => text.includes(secret))).toEqual([]);
  }
  // Six digits also turn up inside time stamps and ids.
  const alone = new RegExp(`(?<!\\w)${code}(?!\\w)`);
  expect(dump.filter((text) => alone.test(text))).toEqual([]);
});

test('a request has one correlation id in the log of every service that it reaches', async () => {
  const store = await privateStore({ WALLET_LOG_LEVEL: 'debug' });
  await store.settings({ transfers: { enabled: true } });
  const [ann, bob] = await store.customers(2, { balance: 100 });
  const transfer = { sender_id: ann.id, recipient_email: bob.email, amount: 5 };
  const { headers } = await store.admin.post('/wp-json/walletpro/v1/transfers', transfer);

  await eventually(() => {
    const lines = store
      .serverLog()
      .split('\n')
      .map((line) => JSON.parse(line));
    const services = lines
      .filter(({ correlationId }) => correlationId === headers['x-correlation-id'])
      .map(({ service }) => service);
    expect(services).toEqual(expect.arrayContaining(['gateway', 'transfers', 'ledger']));
  });
});

test('every process shows its metrics, to the holder of the token only', async () => {
  await settings({ transfers: { enabled: true } });
  const [ann, bob] = await customers(2, { balance: 100 });
  await succeeded(sendFor(ann, bob, 5));
  const metricsOf = async (service) =>
    (await Promise.all(processesOf(service).map(scrape))).join('\n');

  expect(await metricsOf('gateway')).toMatch(/^wallet_http_request_duration_seconds_count/m);
  expect(await metricsOf('ledger')).toMatch(/^wallet_ledger_batch_size_count [1-9]/m);
  for (const service of SERVICE_NAMES) {
    expect((await fetch(`${processesOf(service)[0].url}/metrics`)).status).toBe(401);
    await eventually(async () => {
      const metrics = await metricsOf(service);
      expect(metrics).toContain(`wallet_call_duration_seconds_count{call="${service}.`);
      expect(metrics).toContain(`wallet_outbox_age_seconds{service="${service}"} 0\n`);
      expect(metrics).toContain(`wallet_outbox_depth{service="${service}"} 0\n`);
    });
  }
  await eventually(async () => {
    expect(await metricsOf('ledger')).toMatch(/^wallet_read_model_lag_events 0$/m);
    expect(await metricsOf('notifications')).toMatch(/^wallet_consumer_lag_seconds.+ledger"} 0$/m);
  });
});
