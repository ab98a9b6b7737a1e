import { spawn } from 'node:child_process';
import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { execa } from 'execa';
import { freePort } from './free-port.js';
import { familyOf } from './process-family.js';
import { startProxy } from './tcp-proxy.js';

const POM = fileURLToPath(new URL('kafka/pom.xml', import.meta.url));
const CACHE = fileURLToPath(new URL('../.cache', import.meta.url));
const COPY_JARS = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies';
const JVM = ['-Xmx384m', '-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1'];

async function run(command, args) {
  try {
    await execa(command, args, { all: true, timeout: 600_000 });
  } catch (cause) {
    const reason = cause.code === 'ENOENT' ? 'Install Maven and Java 17 or later.' : cause.all;
    throw new Error(`Kafka could not be set up, because ${command} failed.\n${reason}`, { cause });
  }
}

/** The directory of the broker's jars. It appears whole or not at all. */
async function fetchKafka() {
  const version = createHash('sha256').update(readFileSync(POM)).digest('hex').slice(0, 12);
  const jars = join(CACHE, `kafka-${version}`);
  if (existsSync(jars)) return jars;
  mkdirSync(CACHE, { recursive: true });
  const partial = mkdtempSync(`${jars}-`);
  try {
    const options = ['-DincludeScope=runtime', `-DoutputDirectory=${partial}`];
    await run('mvn', ['--batch-mode', '--quiet', '--file', POM, COPY_JARS, ...options]);
    if (!existsSync(jars)) renameSync(partial, jars);
  } finally {
    rmSync(partial, { recursive: true, force: true });
  }
  return jars;
}

const newClusterId = () => randomBytes(16).toString('base64url');
const newAddress = async () => `127.0.0.1:${await freePort()}`;

/** `listeners` lists each one's name, address and, if it is another, the address that clients use. */
function properties(home, listeners, { id, controllers }) {
  const bound = [...listeners, ['CONTROLLER', controllers[id - 1]]];
  return {
    'process.roles': 'broker,controller',
    'node.id': id,
    'controller.quorum.voters': controllers.map((address, index) => `${index + 1}@${address}`),
    'controller.listener.names': 'CONTROLLER',
    'listener.security.protocol.map': bound.map(
      ([name]) => `${name}:${name === 'SASL_SSL' ? name : 'PLAINTEXT'}`,
    ),
    listeners: bound.map(([name, address]) => `${name}://${address}`),
    'advertised.listeners': listeners.map(([name, own, shown = own]) => `${name}://${shown}`),
    'log.dirs': join(home, 'data'),
    'auto.create.topics.enable': false,
    'offsets.topic.replication.factor': controllers.length,
    // The rest only makes a small broker start and restart sooner.
    'offsets.topic.num.partitions': 1,
    'group.initial.rebalance.delay.ms': 0,
    'group.coordinator.append.linger.ms': 0,
    'log.cleaner.dedupe.buffer.size': 2 * 1024 * 1024,
    'log.index.size.max.bytes': 256 * 1024,
    'broker.session.timeout.ms': 3000,
    'broker.heartbeat.interval.ms': 500,
  };
}

/**
 * A real Apache Kafka broker on loopback, whose files are deleted when it stops. `brokers` is a
 * value for KAFKA_BROKERS. `kill` is a crash; `restart` brings it back on the same ports, with its
 * data unless `wipe` is set; `pause` gives the function that resumes. `secure` holds the broker
 * properties of a second listener, SASL_SSL, which is then at `secureBrokers`. `proxies` asks for
 * that many more listeners, each reached only through a proxy of its own.
 */
export async function startKafka({ secure, proxies } = {}) {
  const node = { id: 1, clusterId: newClusterId(), controllers: [await newAddress()] };
  return startNode(node, { secure, proxies, overrides: secure });
}

/** Several brokers of one cluster, in the order of their ids from 1. Each is as `startKafka` gives it. */
export async function startKafkaCluster(count, overrides = {}) {
  await fetchKafka();
  const [clusterId, controllers] = [newClusterId(), []];
  while (controllers.length < count) controllers.push(await newAddress());
  return Promise.all(
    controllers.map((_, index) =>
      startNode({ id: index + 1, clusterId, controllers }, { overrides }),
    ),
  );
}

async function startNode(node, { secure, proxies: proxyCount = 0, overrides }) {
  const java = [...JVM, '-cp', join(await fetchKafka(), '*')];
  const home = mkdtempSync(join(tmpdir(), 'wallet-kafka-'));
  const file = join(home, 'server.properties');

  const [brokers, secureBrokers] = [await newAddress(), await newAddress()];
  const listeners = [['PLAINTEXT', brokers], ...(secure ? [['SASL_SSL', secureBrokers]] : [])];
  const proxies = [];
  while (proxies.length < proxyCount) {
    const port = await freePort();
    proxies.push(await startProxy(port));
    listeners.push([`PROXIED${proxies.length}`, `127.0.0.1:${port}`, proxies.at(-1).address]);
  }
  const settings = Object.entries({ ...properties(home, listeners, node), ...overrides });
  writeFileSync(file, settings.map(([name, value]) => `${name}=${value}\n`).join(''));

  let server;
  let exited;
  const remove = (path) => rmSync(path, { recursive: true, force: true, maxRetries: 5 });
  const abandon = () => {
    server?.kill('SIGKILL');
    remove(home);
  };
  process.once('exit', abandon);

  async function kill() {
    server?.kill('SIGKILL');
    await exited;
  }

  async function stop() {
    process.off('exit', abandon);
    for (const proxy of proxies) proxy.stop();
    await kill();
    remove(home);
  }

  async function launch() {
    if (!existsSync(join(home, 'data'))) {
      const format = ['format', `--cluster-id=${node.clusterId}`, '--config', file];
      await run('java', [...java, 'kafka.tools.StorageTool', ...format]);
    }
    server = spawn('java', [...java, 'kafka.Kafka', file], { stdio: ['ignore', 'ignore', 'pipe'] });
    exited = once(server, 'exit');
    let output = '';
    let started = false;
    server.stderr.on('data', (chunk) => {
      started ||= `${output}${chunk}`.includes('Kafka Server started');
      output = `${output}${chunk}`.slice(-4000);
    });
    for (const deadline = Date.now() + 120_000; !started; await sleep(50)) {
      if (server.exitCode !== null || Date.now() > deadline)
        throw new Error(`Kafka did not start:\n${output}`);
    }
  }

  async function restart({ wipe = false } = {}) {
    await kill();
    if (wipe) remove(join(home, 'data'));
    await launch().catch(async (error) => {
      await stop();
      throw error;
    });
  }

  await restart();
  const pause = () => familyOf(server).pause();
  return { brokers, ...(secure && { secureBrokers }), proxies, kill, restart, pause, stop };
}
