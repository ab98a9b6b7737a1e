// Runs a command with TEST_KAFKA_BROKERS naming a throw-away Kafka broker.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { startKafka } from './kafka.js';

const [command, ...args] = process.argv.slice(2);
if (!command) {
  console.error('Usage: node tools/with-kafka.js <command> [arguments]');
  process.exit(2);
}

const kafka = await startKafka();
try {
  const env = { ...process.env, TEST_KAFKA_BROKERS: kafka.brokers };
  const child = spawn(command, args, { env, stdio: 'inherit' });
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => child.kill(signal));
  const [code] = await once(child, 'exit');
  process.exitCode = code ?? 1;
} finally {
  await kafka.stop();
}
