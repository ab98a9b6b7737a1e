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

function properties(home, listeners, controller) {
  const addresses = (all) => all.map(([name, address]) => `${name}://${address}`).join(',');
  return {
    'process.roles': 'broker,controller',
    'node.id': 1,
    'controller.quorum.voters': `1@${controller}`,
    'controller.listener.names': 'CONTROLLER',
    'listener.security.protocol.map': 'PLAINTEXT:PLAINTEXT,SASL_SSL:SASL_SSL,CONTROLLER:PLAINTEXT',
    listeners: addresses([...listeners, ['CONTROLLER', controller]]),
    'advertised.listeners': addresses(listeners),
    'log.dirs': join(home, 'data'),
    'auto.create.topics.enable': false,
    'offsets.topic.replication.factor': 1,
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
 * properties of a second listener, SASL_SSL, which is then at `secureBrokers`.
 */
export async function startKafka({ secure } = {}) {
  const java = [...JVM, '-cp', join(await fetchKafka(), '*')];
  const home = mkdtempSync(join(tmpdir(), 'wallet-kafka-'));
  const file = join(home, 'server.properties');
  const clusterId = randomBytes(16).toString('base64url');

  const address = async () => `127.0.0.1:${await freePort()}`;
  const [brokers, secureBrokers, controller] = [await address(), await address(), await address()];
  const listeners = [['PLAINTEXT', brokers], ...(secure ? [['SASL_SSL', secureBrokers]] : [])];
  const settings = Object.entries({ ...properties(home, listeners, controller), ...secure });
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
    await kill();
    remove(home);
  }

  async function launch() {
    if (!existsSync(join(home, 'data'))) {
      const format = ['format', `--cluster-id=${clusterId}`, '--config', file];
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
  return { brokers, ...(secure && { secureBrokers }), kill, restart, pause, stop };
}
