import { join } from 'node:path';
import { eventually } from '../../../../tools/eventually.js';
import {
  A,
  type Answer,
  C,
  Client,
  type Sent,
  type Session,
  succeeded,
  type Target,
} from './client';
import { Customer, type CustomerFields } from './customer';
import { type Addressee, Mailbox, type MailFilter } from './mailbox';
import type { Deployment } from './processes/deployment.js';

export const PASSWORD = 'correct horse battery staple';

const NO_LIMIT = 1_000_000;
const CACHE_LIFE_MS = 1000;

export type Variables = Record<string, string | undefined>;

const basicAuth = (name: string, secret: string) => ({
  authorization: `Basic ${Buffer.from(`${name}:${secret}`).toString('base64')}`,
});

const isTree = (value: unknown) => !!value && typeof value === 'object' && !Array.isArray(value);

/** The patch that reverts `patch`. What the baseline lacks, such as a credential, is cleared. */
function reverseOf(patch: object, baseline: object) {
  return Object.fromEntries(
    Object.entries(patch).map(([name, value]) => [
      name,
      isTree(value) && isTree(baseline[name])
        ? reverseOf(value, baseline[name])
        : (baseline[name] ?? null),
    ]),
  );
}

/** A running store as specs see it. Its members are bound, so they can be destructured. */
export class Store implements Target {
  private requests = 0;
  private readonly mailbox: Mailbox;

  constructor(private readonly deployment: Deployment) {
    const { memory } = deployment;
    memory.settingsPatches ??= [];
    this.mailbox = new Mailbox(
      join(this.dataDir, 'mailbox'),
      (memory.addressByFile ??= new Map()),
      (memory.takenMails ??= new Set()),
    );
  }

  get url(): string {
    return this.deployment.urls[0];
  }

  /** What the server is started with, such as DATABASE_URL. */
  get variables(): Variables {
    return this.deployment.variables;
  }

  get isUp(): boolean {
    return this.deployment.processes.every((server) => server.running);
  }

  get dataDir(): string {
    return this.deployment.variables.WALLET_DATA_DIR;
  }

  readonly anonymous = new Client(this);

  readonly admin = new Client(this, async () => {
    await this.prepare();
    return basicAuth(...this.deployment.memory.key);
  });

  readonly basic = (name: string, secret: string) =>
    new Client(this, () => basicAuth(name, secret));

  readonly signIn = async (login: string, password: string): Promise<Session> => {
    const answer = await this.anonymous.post(`${C}/login`, { login, password });
    const { user_id: userId, nonce } = await succeeded(answer);
    const cookie = (answer.headers['set-cookie'] ?? []).map((set) => set.split(';')[0]).join('; ');
    const authHeaders = { cookie, 'x-wp-nonce': nonce };
    return Object.assign(new Client(this, () => authHeaders), {
      userId,
      cookie,
      nonce,
      authHeaders,
    });
  };

  readonly adminSession = () =>
    this.signIn(this.variables.WALLET_ADMIN_EMAIL, this.variables.WALLET_ADMIN_PASSWORD);

  readonly customer = (fields: CustomerFields = {}) =>
    Customer.create(this, { password: PASSWORD, ...fields });

  readonly customers = async (count: number, fields: CustomerFields = {}) => {
    const made: Customer[] = [];
    while (made.length < count) {
      const length = Math.min(count - made.length, 25);
      made.push(
        ...(await Promise.all(Array.from({ length }, () => Customer.create(this, fields)))),
      );
    }
    return made;
  };

  readonly settings = async (patch: object) => {
    const settings = await succeeded(this.admin.patch(`${A}/settings`, patch));
    await this.outliveCaches();
    return settings;
  };

  /** Makes a revoked key, an ended login or a changed setting known to every process. */
  readonly outliveCaches = async () => {
    if (this.deployment.processes.length > 1) await this.clock.advance(CACHE_LIFE_MS);
  };

  readonly clock = {
    now: (): number => Date.now() + this.deployment.clockOffset,
    advance: (ms: number): Promise<void> => this.deployment.advanceClock(ms),
  };

  readonly nextMail = (to: Addressee, filter?: MailFilter) => this.mailbox.next(to, filter);

  readonly nextCode = async (to: Addressee) =>
    (await this.nextMail(to, (mail) => mail.code)).code as string;

  readonly nextToken = async (to: Addressee) =>
    (await this.nextMail(to, (mail) => mail.token)).token as string;

  readonly mailsTo = (to: Addressee, filter?: MailFilter) => this.mailbox.all(to, filter);

  /** For proving that a mail was not sent: it first waits until no mail is on its way. */
  readonly finalMailsTo = async (to: Addressee, filter?: MailFilter) => {
    await eventually(async () => {
      expect(await this.laggingConsumers()).toEqual([]);
      expect(await succeeded(this.admin.get(`${A}/notifications/status`))).toMatchObject({
        pending: 0,
      });
    });
    return this.mailsTo(to, filter);
  };

  readonly serverLog = (): string => this.deployment.lines.join('\n');

  readonly kill = async (service?: string) => {
    await this.deployment.signal('SIGKILL', service);
  };

  /** Freezes every process, so that calls hang. Gives the function that resumes them. */
  readonly pause = () => {
    const resumes = this.deployment.processes.map((server) => server.pause());
    return () => resumes.forEach((resume) => resume());
  };

  /** Asks for a clean shutdown, and gives each process's exit code. */
  readonly stop = async (service?: string): Promise<number[]> => [
    ...(await this.deployment.signal('SIGTERM', service)),
  ];

  /** Stops what still runs of the service, then starts it. The variables given stay in force. */
  readonly restart = async (service?: string, variables: Variables = {}) => {
    await this.stop(service);
    Object.assign(this.deployment.variables, variables);
    await this.deployment.start(service);
  };

  /** Starts whatever a test left down, and takes back its changes to the settings. */
  async reset() {
    const { memory } = this.deployment;
    await this.deployment.start();
    await this.prepare();
    for (const patch of memory.settingsPatches.splice(0).reverse()) {
      await this.settings(reverseOf(patch, memory.baseline));
    }
    memory.settingsPatches = [];
  }

  nextUrl() {
    const { urls } = this.deployment;
    return urls[this.requests++ % urls.length];
  }

  onAnswer(path: string, body: unknown, { status }: Answer) {
    if (status === 200 && path.includes(`${A}/settings`) && isTree(body)) {
      this.deployment.memory.settingsPatches.push(body);
    }
  }

  /** A mismatch is recorded and fails the test afterwards, since the test might catch a throw. */
  async inspect(request: Sent, answer: Answer) {
    const run = globalThis.walletTestRun;
    const flaw = (await run.conformanceOf(this.deployment)).flawIn(request, answer);
    if (flaw) run.undocumented.add(flaw);
  }

  /** The metric's line for each consumer, in any process, that has an event left to handle. */
  private async laggingConsumers() {
    const token = this.variables.WALLET_METRICS_TOKEN;
    const headers = token
      ? { authorization: `Bearer ${token}` }
      : basicAuth(...this.deployment.memory.key);
    const scrapes = await Promise.all(
      this.deployment.processes.map(async ({ url }) =>
        (await fetch(`${url}/metrics`, { headers })).text(),
      ),
    );
    const lags = scrapes.join('\n').match(/^wallet_consumer_lag_seconds.*/gm);
    if (!lags) throw new Error('No process reports the lag of its consumers');
    return lags.filter((line) => !line.endsWith(' 0'));
  }

  /** Once for each store: raises the rate limits and makes an API key without limits. */
  private prepare() {
    const { memory } = this.deployment;
    return (memory.prepared ??= (async () => {
      const session = await this.adminSession();
      const rate_limits = { per_ip: NO_LIMIT, per_key: NO_LIMIT, burst: NO_LIMIT };
      await succeeded(session.patch(`${A}/settings`, { rate_limits }));
      await this.outliveCaches();
      // A group that holds only credentials is not shown.
      memory.baseline = { woocommerce: {}, ...(await succeeded(session.get(`${A}/settings`))) };
      memory.settingsPatches = [];
      const key = await succeeded(
        session.post(`${A}/api_keys`, {
          description: 'Black-box tests',
          scope: 'read_write',
          rate_limit: NO_LIMIT,
          burst: NO_LIMIT,
        }),
      );
      memory.key = [key.consumer_key, key.consumer_secret];
    })());
  }
}
