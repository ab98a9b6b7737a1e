import { randomBytes } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from '../../../../../tools/free-port.js';
import { ServerProcess } from './server-process.js';

/** A developer's own store, mail account or plugins must never leak into a test. */
const PRODUCT_VARIABLES =
  /^(HOST|PORT|(DATABASE|WALLET|SENDGRID|SMTP|TWILIO|KAFKA|EVENTSTORE|WOOCOMMERCE)_.*)$/;

/** Nx sets these for its own tasks. They would colour a command's output or misdirect a build. */
const NX_VARIABLES = /^(NX_.*|FORCE_COLOR)$/;

export const inherited = () =>
  Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !PRODUCT_VARIABLES.test(name) && !NX_VARIABLES.test(name),
    ),
  );

/** The processes of one store, with their clock and log. It outlives each spec file. */
export class Deployment {
  clockOffset = 0;
  lines = [];
  /** What the harness inside the sandbox has to remember from one spec file to the next. */
  memory = {};

  /** `entry` is the script to run, or a function that gives it for a process's services. */
  static async create({ size, entry, directory, variables, processes = [[]] }) {
    const deployment = new Deployment();
    const entryOf = typeof entry === 'function' ? entry : () => entry;
    const onLine = (line) => deployment.lines.push(line);
    mkdirSync(directory, { recursive: true });
    deployment.processes = [];
    for (const services of processes) {
      const port = await freePort();
      deployment.processes.push(
        new ServerProcess({ entry: entryOf(services), services, port, directory, onLine }),
      );
    }
    const dataDir = join(directory, 'data');
    const given = { ...(await size.provision(dataDir)), ...variables };
    const hasOutsideData = given.DATABASE_URL || given.EVENTSTORE_URL;
    deployment.variables = {
      WALLET_DATA_DIR: dataDir,
      WALLET_PUBLIC_URL: deployment.urls[0],
      WALLET_WEBHOOK_ALLOW_HOSTS: '127.0.0.1',
      WALLET_ADMIN_EMAIL: 'admin@example.com',
      WALLET_ADMIN_PASSWORD: 'the administrator’s password',
      ...(hasOutsideData && { WALLET_SECRET: randomBytes(32).toString('hex') }),
      ...given,
    };
    return deployment;
  }

  get urls() {
    return this.#running('gateway').map((server) => server.url);
  }

  /** Starts whichever of a service's processes are down. */
  async start(service) {
    const down = this.#running(service).filter((server) => !server.running);
    await Promise.all(down.map((server) => this.launch(server)));
    if (down.length > 0 && this.processes.every((server) => server.running))
      await this.untilAllAnswer();
  }

  /** Starts one process, whatever state the others are in. */
  launch(server) {
    return server.start({
      ...inherited(),
      ...this.variables,
      WALLET_TEST_CLOCK_OFFSET: String(this.clockOffset),
    });
  }

  /** Waits until every gateway hears from every service, which a ready standby does not prove. */
  async untilAllAnswer() {
    const deadline = Date.now() + 60_000;
    for (const gateway of this.#running('gateway')) {
      while ((await gateway.readiness()) !== 'ok') {
        if (Date.now() > deadline) throw new Error(`Some service does not answer ${gateway.url}`);
        await sleep(100);
      }
    }
  }

  signal(name, service) {
    return Promise.all(this.#running(service).map((server) => server.signal(name)));
  }

  async advanceClock(ms) {
    this.clockOffset += ms;
    await Promise.all(this.processes.map((server) => server.advanceClock(ms)));
  }

  #running(service) {
    return this.processes.filter((server) => server.runs(service));
  }
}

export const linesAtLevel = (lines, ...levels) =>
  lines.filter((line) => levels.some((level) => line.startsWith(`{"level":"${level}"`)));
